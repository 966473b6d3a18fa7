"""What the routes of the JSON API, version 1, have in common."""

from collections.abc import Callable

from fastapi import APIRouter

from bnspell.server.responses import Error

PREFIX = "/api/v1"

_ERRORS = {
    400: "The body cannot be read.",
    413: "The body is too large.",
    422: "The body is not valid, or asks for more than the limits allow.",
}


def api_router(*routes: Callable[..., object]) -> APIRouter:
    """A route is named after its function: `check_batch` is `POST /api/v1/check/batch`."""
    router = APIRouter(
        prefix=PREFIX,
        tags=["API"],
        responses={
            status: {"model": Error, "description": description}
            for status, description in _ERRORS.items()
        },
    )
    for route in routes:
        name = route.__name__
        router.add_api_route(
            f"/{name.replace('_', '/')}", route, methods=["POST"], operation_id=name
        )
    return router
