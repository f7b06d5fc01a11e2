"""The workbench's addresses. Each reads its request, asks the bench, and answers in JSON."""

import json
from collections.abc import Awaitable, Callable
from functools import cache
from importlib.resources import files
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import BaseRoute, Route

from ..errors import InputError, OutputError, Problem, refusal
from ..parsing.document import read_shipped
from ..parsing.edits import found
from ..report.fonts import FONT_SCHEME, FONTS, font
from ..report.html import render
from ..report.wording import capital
from ..structures.registry import TYPES
from . import charting, forms, report_jobs, requests
from .bench import Bench
from .folder import examples, starters
from .opening import Opened
from .remedies import remedies
from .view import Choice
from .worker import Cancelled

_MEDIA = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


@cache
def _static() -> dict[str, bytes]:
    """Every file that is served, by its name. No path is ever made from a request."""
    folder = files("seepcheck.templates") / "workbench"
    held = {
        file.name: file.read_bytes() for part in ("page", "pictures") for file in (folder / part).iterdir()
    }
    working = render("workbench/working.css", paper="a4").replace(FONT_SCHEME, "")
    return held | {name: font(name) for name in FONTS} | {"working.css": working.encode()}


@cache
def _offered() -> dict[str, Any]:
    def described(name: str, data: bytes) -> dict[str, str]:
        keys = read_shipped(data, name).data
        kind = found(keys, ("structure", "type"))[1]
        return {"name": name, "title": found(keys, ("title",))[1], "type": TYPES[kind].TITLE, "kind": kind}

    listed = {"starters": starters(), "examples": examples()}
    return {group: [described(*item) for item in items.items()] for group, items in listed.items()}


def _json(body: object, status: int = 200) -> Response:
    return Response(json.dumps(body), status, media_type="application/json")


def _plainly(problem: Problem) -> str:
    """With no path or line where it has a key, as the page has fields and no lines."""
    name = next((step for step in reversed(problem.key) if isinstance(step, str)), None)
    return f"{capital(name.replace('_', ' '))}: {problem.message}" if name else str(problem)


def _answered(work: Callable[[Request, bytes], object]) -> Callable[[Request], Awaitable[Response]]:
    """The work is done off the server's own thread, and any way in which it ends is an answer."""

    def attempt(request: Request, body: bytes) -> Response:
        try:
            outcome = work(request, body)
            return outcome if isinstance(outcome, Response) else _json(outcome)
        except ValidationError:
            return _json(
                {
                    "error": "seepcheck could not read that request. A value in it may be too long or too large."
                },
                400,
            )
        except InputError as error:
            return _json({"error": " ".join(map(_plainly, error.problems[:3]))}, 409)
        except OutputError as error:
            return _json({"error": str(error)}, 409)
        except Cancelled:
            return _json({"cancelled": True})
        except Exception as error:
            return _json({"error": f"A fault in seepcheck stopped this request: {error!r}"}, 500)

    async def endpoint(request: Request) -> Response:
        try:
            return await run_in_threadpool(attempt, request, await request.body())
        except ClientDisconnect:
            return Response(status_code=400)

    return endpoint


def routes(bench: Bench) -> list[BaseRoute]:
    def get(path: str, work: Callable[[Request], object]) -> Route:
        return Route(path, _answered(lambda request, _: work(request)))

    def post(path: str, model: type[BaseModel], work: Callable[[Any], object]) -> Route:
        """What gives no answer of its own is answered with the state."""
        answer = _answered(lambda _, body: work(model.model_validate_json(body)) or bench.state())
        return Route(path, answer, methods=["POST"])

    def upload(path: str, work: Callable[[str, bytes], object]) -> Route:
        def named(request: Request, body: bytes) -> object:
            return work(PurePath(request.query_params.get("name", "")[-200:]).name, body) or bench.state()

        return Route(path, _answered(named), methods=["POST"])

    def static(request: Request) -> Response:
        if (data := _static().get(name := request.path_params["name"])) is None:
            return Response(status_code=404)
        return Response(data, media_type=_MEDIA.get(PurePath(name).suffix))

    def state(request: Request) -> object:
        doing = {job: worker.doing for job, worker in bench.workers.items()}
        same = request.query_params.get("stamp") == str(bench.stamp)
        return {"doing": doing, "state": None if same else bench.state()}

    def form(request: Request) -> object:
        if (kind := request.path_params["kind"]) not in TYPES:
            raise refusal("There is no such type of structure.")
        return forms.form_of(kind, request.path_params["units"] == "us")

    def of_revision(job: str, work: Callable[..., dict[str, Any]], *arguments: object) -> object:
        subject = bench.subject()
        return {"revision": subject.revision, **bench.workers[job].run(work, subject, *arguments)}

    def opened(opening: Callable[[], Opened]) -> None:
        bench.open(opening)

    def report(_: object) -> Response:
        subject = bench.subject()
        data, warnings = bench.workers["report"].run(report_jobs.report, subject)
        headers = {
            "Seepcheck-Name": quote(f"{subject.path.stem}.pdf"),
            "Seepcheck-Warnings": quote(" ".join(warnings)),
        }
        return Response(data, headers=headers, media_type="application/pdf")

    def verify(name: str, data: bytes) -> object:
        subject = bench.subject() if bench.draft and not bench.draft.text.problems else None
        return bench.workers["report"].run(report_jobs.verified, name, data, bench.trust, subject)

    return [
        get("/", lambda _: HTMLResponse(render("workbench/index.html"))),
        get("/static/{name}", static),
        get("/state", state),
        get(
            "/start",
            lambda _: {**_offered(), "folder": str(bench.folder.root), "files": bench.folder.listed()},
        ),
        get("/form/{kind}/{units}", form),
        post("/open", requests.Opening, lambda choice: opened(lambda: bench.opener.chosen(choice))),
        post("/edit", requests.Editing, bench.edit),
        post("/act", requests.Action, bench.act),
        post("/view", Choice, bench.view),
        post("/remedies", requests.Remedying, lambda asked: of_revision("remedies", remedies, asked.further)),
        post(
            "/chart",
            requests.Charting,
            lambda a: of_revision("chart", charting.chart, a.name, a.ends, a.width),
        ),
        post("/report", requests.Reporting, report),
        post("/stop", requests.Stopping, lambda asked: bench.workers[asked.job].cancel()),
        upload("/files/open", lambda name, data: opened(lambda: bench.opener.dropped(name, data))),
        upload("/files/verify", verify),
    ]
