"""An upload's preview and import, and an undo, as jobs with progress."""

from dataclasses import asdict

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import translation

from calculations.sheet import Progress
from catalogue.importing.apply import NotApplied, apply_plan, undo_import
from catalogue.importing.plan import Options, make_plan
from catalogue.importing.preview import preview
from catalogue.models import Revision, Upload
from catalogue.tables import TABLES
from drivepick.jobs.models import Job
from drivepick.jobs.queue import submit
from drivepick.jobs.running import RUNNERS, Finished

IMPORT, UNDO = "catalogue_import", "catalogue_undo"
ROWS_SHOWN = 200


def start_import(
    user: User, upload: Upload, options: Options, previewed: int | None = None
) -> None:
    """Previews; or applies, if the catalogue is still at the revision that was `previewed`."""
    job_input = {"upload": upload.pk, "options": asdict(options), "previewed": previewed}
    with transaction.atomic():
        upload.job = submit(user, IMPORT, job_input | {"language": translation.get_language()})
        upload.save(update_fields=["job"])


def start_undo(user: User, revision: Revision) -> Job:
    return submit(user, UNDO, {"revision": revision.pk, "language": translation.get_language()})


def register_runners() -> None:
    RUNNERS.update({IMPORT: _run_import, UNDO: _run_undo})


def _run_import(job: Job, progress: Progress) -> Finished:
    upload, previewed = Upload.objects.get(pk=job.input["upload"]), job.input["previewed"]
    if upload.revision_id:
        # An earlier attempt committed, and was lost before it could say so.
        return Finished({}, upload.revision_id)
    share = 1 if previewed is None else 0.3
    with translation.override(job.input["language"]):
        options = Options(**job.input["options"])
        plan = make_plan(
            TABLES[upload.table],
            bytes(upload.content),
            options,
            lambda done: progress(done * share),
        )
        result = preview(plan, ROWS_SHOWN)
        if previewed is not None:
            plan.revision = previewed
            try:
                with transaction.atomic():
                    upload.revision = apply_plan(
                        plan,
                        upload.name,
                        job.owner,
                        lambda done: progress(share + done * (1 - share)),
                    )
                    upload.save(update_fields=["revision"])
            except NotApplied as error:
                result["refusal"] = str(error)
    return Finished(result, upload.revision_id or result["revision"])


def _run_undo(job: Job, progress: Progress) -> Finished:
    undone = Revision.objects.get(pk=job.input["revision"])
    with translation.override(job.input["language"]):
        try:
            revision = Revision.objects.filter(undoes=undone).first() or undo_import(
                undone, job.owner, progress
            )
        except NotApplied as error:
            return Finished({"refusal": str(error)})
    return Finished({}, revision.pk)
