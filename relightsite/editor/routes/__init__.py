"""The editor's addresses. A GET changes nothing, and a POST takes and gives JSON."""

import time
from collections.abc import Awaitable, Callable
from inspect import iscoroutinefunction
from pathlib import Path

from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from relightsite.core.errors import RelightError, explained_os_errors
from relightsite.editor.files.documents import ChangedElsewhere
from relightsite.editor.notices import sentence
from relightsite.editor.routes import (
    articles,
    changes,
    objects,
    pictures,
    publishing,
    sites,
    uploading,
)
from relightsite.editor.routes.call import Call, Handler, NotFound
from relightsite.editor.state import Editor, NoSite

_PARTS = (sites, objects, articles, changes, uploading, publishing, pictures)


def routes_of(editor: Editor) -> list[Route]:
    return [
        Route(address, _endpoint(editor, handler), methods=[method])
        for part in _PARTS
        for (method, address), handler in part.ROUTES.items()
    ]


def _endpoint(editor: Editor, handler: Handler) -> Callable[[Request], Awaitable[Response]]:
    """Most handlers block, and so run in a thread."""

    async def endpoint(request: Request) -> Response:
        editor.last_used, is_reading = time.monotonic(), request.method in ("GET", "HEAD")
        call = Call(editor, request)
        try:
            if request.method == "POST":
                call.body = await request.body()
            if iscoroutinefunction(handler):
                answer = await handler(call)
            else:
                answer = await run_in_threadpool(_explained, handler, call)
        except NotFound:
            # What a page showed may have been deleted.
            return RedirectResponse("/") if call.wants_page else Response(status_code=404)
        except ChangedElsewhere as conflict:
            return JSONResponse({"now": conflict.args[0]}, 409)
        except (ValidationError, ClientDisconnect):
            return JSONResponse({"message": call.say("script.failed")}, 400)
        except RelightError as failure:
            if is_reading and call.wants_page:
                if isinstance(failure, NoSite):
                    return RedirectResponse("/start")
                return await run_in_threadpool(sites.unreadable, call, failure)
            lines = [f"{each.path.name}: {sentence(each.message)}" for each in failure.problems]
            message = "\n".join(lines).encode(errors="replace").decode()
            return JSONResponse({"message": message.removeprefix(": ")}, 400)
        return answer if isinstance(answer, Response) else JSONResponse(answer or {})

    return endpoint


def _explained(handler: Handler, call: Call) -> object:
    with explained_os_errors(call.editor.site.root if call.editor.site else Path()):
        return call.unchanged() or handler(call)
