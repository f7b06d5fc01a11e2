"""Validation errors, reworded for the engineer who has to mend the file."""

import re
from collections.abc import Iterator
from typing import TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..errors import InputError, Key, Problem, suggestion
from .document import Document
from .spelling import slug

M = TypeVar("M", bound=BaseModel)

TAG = "type="
"""Starts the step that a union of models adds to an error's location; users never wrote that step."""

_WORDING = {
    "missing": "is missing. Add it.",
    "model_type": "should hold keys and values. Indent them under it, or write them in {braces}.",
    "dict_type": "should hold keys and values. Indent them under it, or write them in {braces}.",
    "tuple_type": "should be a list. Start each item with '- ', or write the items in [brackets].",
    "string_type": "should be text. Put it in quotes if it holds ':' or brackets.",
    "bool_parsing": "should be true or false.",
    "bool_type": "should be true or false.",
    "int_parsing": "should be a whole number, such as 1.",
    "int_type": "should be a whole number, such as 1.",
}


def validated(model: type[M], document: Document) -> M:
    """The document as a model, or every mistake in it at once."""
    problems = list(document.problems)
    try:
        instance = model.model_validate(document.data)
    except ValidationError as error:
        problems += explain(error, model)
    if problems:
        raise InputError(document.locate(problems))
    return instance


def explain(error: ValidationError, model: type[BaseModel]) -> list[Problem]:
    details = error.errors(include_url=False)[:200]
    problems = [(detail, _problem(detail, model)) for detail in details]
    meant = {
        (*problem.key[:-1], found[1])
        for detail, problem in problems
        if detail["type"] == "extra_forbidden" and (found := re.search(r"mean '(\w+)'", problem.message))
    }
    return [
        problem for detail, problem in problems if not (detail["type"] == "missing" and problem.key in meant)
    ]


def _problem(detail: ErrorDetails, model: type[BaseModel]) -> Problem:
    kind, context, location = detail["type"], detail.get("ctx", {}), detail["loc"]
    key: Key = tuple(part for part in location if not str(part).startswith(TAG) and part != "[key]")
    if kind == "mistake":
        return Problem((*key, context["key"]) if context["key"] else key, context["message"])
    if kind == "extra_forbidden":
        return Problem(key, _unknown_key(str(key[-1]), detail["input"], _model_at(model, location[:-1])))
    if kind == "literal_error":
        words = re.findall(r"'([^']*)'", context["expected"])
        typed = str(detail["input"])[:60]
        return Problem(key, f"'{typed}' is not one of its words. {suggestion(typed, words)}")
    if kind in ("too_long", "string_too_long"):
        return Problem(key, f"is longer than the limit of {context['max_length']}. Shorten or split it.")
    return Problem(key, _WORDING.get(kind) or detail["msg"].removeprefix("Value error, "))


def _unknown_key(name: str, value: object, model: type[BaseModel] | None) -> str:
    if value is None and name[:1].isdigit():
        return "a comma inside brackets starts a new item. Write decimals there with a point, or in quotes."
    if value is None and ":" in name:
        return "is not a known key. Put a space after the colon."
    return f"is not a known key. {suggestion(slug(name), model.model_fields if model else ())}"


def models_in(annotation: object) -> Iterator[type[BaseModel]]:
    """The models that a field's type mentions."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)


def _model_at(model: type[BaseModel], location: Key) -> type[BaseModel] | None:
    candidates, named_item = [model], False
    for part in location:
        if isinstance(part, int) or named_item:
            named_item = False
        elif part.startswith(TAG):
            candidates = [m for m in candidates if m.model_fields["type"].default == part.removeprefix(TAG)]
        elif candidates and part in candidates[0].model_fields:
            annotation = candidates[0].model_fields[part].annotation
            candidates = list(models_in(annotation))
            named_item = getattr(annotation, "__origin__", None) is dict
    return candidates[0] if candidates else None
