"""Whatever is done to a file, it ends in a result that can be reported or in a clean refusal."""

import json
import os
import random
import re

import pytest
import seepcheck
from support import EXAMPLES, ROOT, write

FILES = sorted([*EXAMPLES.glob("*.yaml"), *(ROOT / "templates" / "starters").glob("*.yaml")])
VALUES = [
    "0",
    "-1",
    "1e-9",
    "1e9",
    "0.001",
    "1000",
    "auto",
    "",
    "[]",
    "{}",
    "nan",
    "x",
    "true",
    "3 ft",
    "[[0, 1]]",
]
NUMBER = re.compile(r"(?<![\w.])-?\d[\d.]*(e-?\d+)?")
JARGON = re.compile(r"\b(nan|inf|None|YAML|token|scalar|mapping|Input should|<\w+ \w+>)\b")
ROUNDS = int(os.environ.get("MUTATIONS", 10))


def mutated(text, rng):
    lines = [line.partition("#")[0] for line in text.splitlines() if line.partition("#")[0].strip()]
    at, choice = rng.randrange(2, len(lines)), rng.random()
    numbers = list(NUMBER.finditer(lines[at]))
    if numbers and choice < 0.75:
        found = rng.choice(numbers)
        scaled = f"{float(found[0]) * rng.choice([0.1, 0.5, 0.9, 1.1, 2, 10, -1]):.6g}"
        lines[at] = (
            lines[at][: found.start()] + rng.choice([scaled, rng.choice(VALUES)]) + lines[at][found.end() :]
        )
    elif choice < 0.9:
        lines[at : at + 1] = rng.choice([[], [lines[at]] * 2, [lines[at].strip()]])
    else:
        cut = rng.randrange(len(lines[at]))
        lines[at] = lines[at][:cut] + rng.choice("\x00\x1b\t:,[{&*!|'\"%é") + lines[at][cut + 1 :]
    return "\n".join(lines)


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
@pytest.mark.slow
def test_mutated_examples(path, tmp_path):
    for seed in range(ROUNDS):
        text = mutated(path.read_text("utf-8"), random.Random(f"{path.name} {seed}"))
        try:
            result = seepcheck.check(seepcheck.load(write(tmp_path, text)))
        except seepcheck.InputError as error:
            assert all(problem.file and problem.line for problem in error.problems), text
            assert "nan" in text or not JARGON.search(str(error).replace(str(tmp_path), "")), text
            continue
        data = json.loads(json.dumps(result.to_dict(), allow_nan=False))
        checks = [check for case in data["cases"].values() for check in case["checks"].values()]
        assert all(check["value"] is not None for check in checks if check["status"] == "pass"), text
        seepcheck.write_html(result, tmp_path / "report.html")
