"""The job queue. A job is a database row, so none is lost with a broker or a worker."""
