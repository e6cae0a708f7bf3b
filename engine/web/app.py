"""Puts the routes behind the guard."""

from functools import cache

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from ..support.errors import quoted
from ..version import VERSION
from . import openapi, page, routes
from .guard import Access, Guard, error_response
from .refusals import RefusalError
from .work import Service


async def _http_error(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    path, headers = quoted(request.scope["path"]), error.headers or {}
    causes = {404: f"there is nothing at {path}", 405: f"{path} does not take {request.method}"}
    remedy = f"Use {headers['Allow']}." if "Allow" in headers else "See /openapi.json for what the server takes."
    response = error_response(RefusalError(causes.get(error.status_code, error.detail), remedy, error.status_code))
    response.headers.update(headers)
    return response


async def _invalid(_: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    first = error.errors()[0]
    cause = f"{quoted(str(first['loc'][-1]))} is not right: {first['msg'].lower()}"
    return error_response(RefusalError(cause, "See /openapi.json for what the server takes."))


def make_app(service: Service, access: Access) -> FastAPI:
    """FastAPI's own /docs and /redoc are left out, because they load scripts from a CDN."""
    app = FastAPI(title="cfrcheck", version=VERSION, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.state.service = service
    app.include_router(routes.router)
    app.include_router(page.router)
    app.add_exception_handler(HTTPException, _http_error)
    app.add_exception_handler(RequestValidationError, _invalid)
    app.add_middleware(Guard, access=access)
    app.openapi = cache(lambda: openapi.description(app, bool(access.token)))  # type: ignore[method-assign]
    return app
