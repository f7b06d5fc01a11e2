"""Validation errors, reworded for the engineer who has to correct the file."""

import re
from collections.abc import Iterator
from typing import TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..errors import InputError, Key, Problem, suggestion
from .document import Document
from .fields import measures
from .spelling import slug

M = TypeVar("M", bound=BaseModel)

TAG = "type="
"""Starts the step that a union of models adds to an error's location; users never wrote that step."""

_WORDING = {
    "missing": "is missing. Add it.",
    "model_type": "should contain keys and values. Indent them under it, or write them in {braces}.",
    "dict_type": "should contain keys and values. Indent them under it, or write them in {braces}.",
    "tuple_type": "should be a list. Start each item with '- ', or write the items in [brackets].",
    "string_type": "should be text. Put it in quotes if it contains ':' or brackets.",
    "bool": "should be true or false.",
    "int": "should be a whole number, such as 1.",
    "date": "should be a date with the year first, such as 2026-03-01.",
    "": "is not in the expected form. Compare it with the file that 'seepcheck init' writes.",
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
        return Problem(
            key, _unknown_key(str(key[-1]), detail["input"], _model_at(model, location[:-1]), model)
        )
    if kind == "literal_error":
        words = re.findall(r"'([^']*)'", context["expected"])
        typed = str(detail["input"])[:60]
        # The nearest in spelling may be far from it in meaning, as hard_clay is from sandy_clay.
        return Problem(key, f"'{typed}' is not one of the choices. {suggestion(typed, words, 0.85)}")
    if kind in ("too_long", "string_too_long"):
        fix = "Shorten it." if kind == "string_too_long" else "Split the file, and check each part."
        return Problem(key, f"is longer than the limit of {context['max_length']}. {fix}")
    if kind == "value_error":
        return Problem(key, detail["msg"].removeprefix("Value error, "))
    return Problem(key, _WORDING.get(kind) or _WORDING.get(kind.partition("_")[0]) or _WORDING[""])


def _unknown_key(name: str, value: object, model: type[BaseModel] | None, root: type[BaseModel]) -> str:
    if value is None and name[:1].isdigit():
        return (
            "a comma inside brackets starts a new item. Write numbers there without commas, such as 1250.5."
        )
    if value is None and ":" in name:
        return "is not a known key. Put a space after the colon."
    if model is not root and slug(name) in root.model_fields:
        return "belongs at the top of the file, with no indentation. Move it there."
    hint = suggestion(slug(name), model.model_fields if model else ())
    meant = re.search(r"mean '(\w+)'", hint)
    if model and meant and (measure := measures(model)[meant[1]]):
        label = measure.label[:1].lower() + measure.label[1:]
        hint += f" That is the {label}: check that you mean the same quantity."
    if parents := list(_parents(root, slug(name))):
        return f"is not a known key here, but is under {parents[0]}: check its indentation. {hint}"
    return f"is not a known key. {hint}"


def _parents(root: type[BaseModel], name: str) -> Iterator[str]:
    """The keys at the top of a file that this one can stand directly under."""
    for key, field in root.model_fields.items():
        if len(inner := list(models_in(field.annotation))) == 1 and name in inner[0].model_fields:
            yield key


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
