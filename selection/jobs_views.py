"""The pages that start a search as a job, follow it and list one's own."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import F
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.sheet import worst_of
from catalogue.snapshot import current_snapshot
from drivepick.common.problems import InputError
from drivepick.jobs.models import Job, live_workers
from drivepick.jobs.queue import TooManyJobs, cancel
from selection.forms import Form
from selection.jobs import outcome_of, searches_for, submit_search
from selection.registry import JOB
from selection.report import given_inputs
from selection.storing import load_designation
from selection.views import find_calculator, page
from selection.wording import local_designation

PAGE_SIZE = 30


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def start(request: Any, name: str) -> HttpResponse:
    posted = request.method == "POST"
    form = Form(
        find_calculator(JOB, name), request.POST if posted else request.GET, current_snapshot()
    )
    if posted:
        try:
            return redirect(
                "job", submit_search(request.user, form.calculator, form.submitted()).pk
            )
        except InputError as error:
            form.problems = error.problems
        except TooManyJobs as error:
            messages.error(request, str(error.detail))
    return page(request, form, None)


@login_required
@require_safe
def follow(request: HttpRequest, id: str) -> HttpResponse:
    job = get_object_or_404(searches_for(request.user), pk=id)
    calculator = find_calculator(JOB, job.kind)
    form = Form(calculator, QueryDict(calculator.query(job.input)), current_snapshot())
    unattended = job.status == Job.Status.QUEUED and not live_workers()
    return page(request, form, outcome_of(job), job=job, unattended=unattended)


@login_required
@require_POST
def stop(request: HttpRequest, id: str) -> HttpResponse:
    cancel(get_object_or_404(searches_for(request.user), pk=id))
    return redirect("job", id)


@login_required
@require_safe
def own_jobs(request: HttpRequest) -> HttpResponse:
    own = searches_for(request.user).filter(owner=request.user.pk).defer("result")
    # A result is large, and the list needs only these two parts of it.
    own = own.annotate(
        designation=F("result__selection__selected__designation"),
        checks=F("result__selection__selected__checks"),
    )
    jobs, snapshot = Paginator(own, PAGE_SIZE).get_page(request.GET.get("page")), current_snapshot()
    kinds = [find_calculator(JOB, job.kind) for job in jobs]
    rows = [
        (job, kind, given_inputs(kind, job.input, snapshot), _found(job))
        for job, kind in zip(jobs, kinds, strict=True)
    ]
    return render(request, "selection/jobs.html", {"page": jobs, "rows": rows})


def _found(job: Any) -> dict[str, str] | None:
    """The drive that a search chose, and its verdict."""
    if not job.designation:
        return None
    return {
        "designation": local_designation(load_designation(job.designation)),
        "verdict": worst_of([check["verdict"] for check in job.checks]).value,
    }
