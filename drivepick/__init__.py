"""The Django project: settings, routes, the command, and what every app shares."""
