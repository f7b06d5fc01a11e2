"""The workbench in a real browser.

In deep sand Terzaghi's factor is 10.19 D / (9.81 × 0.35396 H), against a limit of 4. For 4 m of head the
utilisation is therefore 5.452 / D.
"""

import base64
import json

import pytest
import seepcheck
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select
from support import DEEP_WALL, EXAMPLES, write

pytestmark = pytest.mark.slow

COMMENTED = """\
# The north wall.\r
format: 1\r
title: Wall   # as tendered\r
structure:\r
  type: sheet_pile\r
  Embedment: 20 ft     # from drawing 12\r
  upstream_bed: 0\r
  downstream_bed: 0\r
\r
layers:\r
  # Borehole 3.\r
  - {name: sand, unit_weight: 20}  # lab\r
cases:\r
  - {name: design, headwater: 4, tailwater: 0}\r
"""
SEALED = """\
format: 1
title: Pit
structure:
  type: cofferdam
  width: 10
  outside_bed: 0
  embedment: 3
  plug: {top: -3, thickness: 1, unit_weight: 24, drained: false}
layers: [{name: sand, unit_weight: 20}]
cases: [{name: flood, headwater: 1, tailwater: -3}]
"""
EMBEDMENT, HEAVE = ("structure", "embedment"), "terzaghi-heave"
DROP = """
const data = new DataTransfer();
data.items.add(new File([Uint8Array.from(atob(arguments[1]), (letter) => letter.charCodeAt(0))], arguments[0]));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true, cancelable: true}));
"""


def drop(page, name, data):
    page.run(DROP, name, base64.b64encode(data).decode())


def save(page):
    page.click("save")
    page.until(lambda: page.text("saved") == "saved")
    return page.server.file.read_bytes().decode()


def test_a_spillway_from_nothing_to_its_pdf(open_page, tmp_path, run, monkeypatch):
    page = open_page()
    page.browser.execute_cdp_cmd(
        "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)}
    )
    page.click("starter-drop_spillway")
    page.type("Culvert #4: outfall", "title")
    page.type("8 ft", "structure", "drop")
    page.part("auto", "structure", "apron_length").click()
    page.click("tabs-Report")
    page.type("North office", "report", "company")
    assert page.verdict() == "PASS"
    page.click("save")
    page.element("name").send_keys("outfall", Keys.ENTER)
    page.shows("file", "outfall.yaml")
    page.click("download")
    page.until((tmp_path / "outfall.pdf").exists)

    project = seepcheck.load(file := page.server.folder / "outfall.yaml")
    assert (project.title, project.report.company) == ("Culvert #4: outfall", "North office")
    assert project.structure.drop == pytest.approx(2.4384) and "apron_length: auto" in file.read_text()
    assert [path.name for path in page.server.folder.iterdir()] == ["outfall.yaml"]
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    assert run("check", file, "--pdf", "own.pdf").status == 0
    made = (tmp_path / "outfall.pdf").read_bytes()
    assert made == (tmp_path / "own.pdf").read_bytes()

    drop(page, "outfall.pdf", made)
    page.shows("findings", "VERIFIED")
    assert "It is a report of the design that is open here" in page.text("findings")
    page.click("open-report")
    page.shows("notice", "outfall-inputs")
    assert page.value("structure", "drop") == "8 ft"
    drop(page, "cut.pdf", made[:-2000])
    page.shows("findings", "ALTERED")


def test_what_a_check_lacks_leads_to_its_field(open_page):
    page = open_page(DEEP_WALL.replace("unit_weight: 20", "soil: fine sand"))
    assert page.verdict() == "INCOMPLETE"
    page.click("wanted-0")
    page.browser.switch_to.active_element.send_keys("20", Keys.TAB)
    assert page.until(lambda: page.verdict() == "PASS")
    assert page.value("layers", 0, "unit_weight") == "20"


def test_a_plug_is_sized_by_dragging(open_page):
    """Its weight is 24 t, and the water under it 9.81 × (4 + t)."""
    page = open_page(SEALED)
    assert page.verdict() == "FAIL"
    rule = page.run("return document.querySelector('.check.fail').dataset.rule")
    first, thickness = page.utilisation(rule), 1.0
    while page.verdict() == "FAIL":
        page.drag("Underside of the plug", 24)
        page.until(lambda before=thickness: float(page.value("structure", "plug", "thickness")) > before)
        page.verdict()
        thickness = float(page.value("structure", "plug", "thickness"))
        assert page.utilisation(rule) == pytest.approx(first * (4 + thickness) / thickness / 5, abs=0.011)
    assert page.verdict() == "PASS" and 24 * thickness > 9.81 * (4 + thickness)
    assert thickness / 0.05 == pytest.approx(round(thickness / 0.05))
    assert save(page) == SEALED.replace("thickness: 1,", f"thickness: {thickness:g},")
    page.click("undo")
    assert page.until(lambda: page.verdict() == "FAIL")


def test_a_tip_and_a_water_level_follow_the_pointer_in_the_files_own_units(open_page):
    page = open_page(COMMENTED)
    page.verdict()
    before = page.grip("Tip of the wall")[1]
    page.drag("Tip of the wall", -32, release=False)
    page.until(lambda: page.grip("Tip of the wall")[1] == pytest.approx(before - 32, abs=2))
    assert page.verdict() == "FAIL"
    ActionChains(page.browser).release().perform()
    feet, unit = page.value(*EMBEDMENT).split()
    assert unit == "ft" and float(feet) * 4 == round(float(feet) * 4)
    page.verdict()
    page.drag("Headwater", 40)
    assert page.until(lambda: page.verdict() == "PASS")
    page.click("tabs-Load cases")
    head = float(page.value("cases", 0, "headwater"))
    assert page.utilisation(HEAVE) == pytest.approx(1.363 * head / (0.3048 * float(feet)), abs=0.01)


def test_a_mistake_and_its_mending(open_page):
    page = open_page(DEEP_WALL)
    assert page.utilisation(HEAVE) == 0.91
    page.type("7 kPa", *EMBEDMENT)
    page.until(lambda: "a length belongs here" in page.part("problem", *EMBEDMENT).text)
    assert page.is_stale and page.part("field", *EMBEDMENT).get_attribute("aria-invalid") == "true"
    page.shows("verdict", "Out of date")
    assert "0.91" in page.text(f"check-{HEAVE}")
    page.click("download")
    page.shows("notice", "no report while there is a mistake")
    page.click("tabs-Ground")
    page.click("mistake-0")
    page.press("7 m")
    assert page.utilisation(HEAVE) == 0.78 and not page.text("problems").count("length")


def test_a_save_keeps_comments_order_and_units(open_page):
    page = open_page(COMMENTED)
    page.type("22 ft", *EMBEDMENT)
    page.click("tabs-Ground")
    page.type("1e-5", "layers", 0, "k")
    page.click("tabs-Report")
    page.type("W-1", "report", "reference")
    expected = COMMENTED.replace("20 ft", "22 ft").replace("20}", "20, k: 1e-5}")
    assert save(page) == f"{expected}report:\r\n  reference: W-1\r\n"


def test_an_outside_edit_shows_and_is_never_overwritten(open_page):
    page = open_page(DEEP_WALL)
    page.type("Mine", "title")
    page.type("8", *EMBEDMENT)
    assert page.utilisation(HEAVE) == 0.68
    theirs = DEEP_WALL.replace("embedment: 6", "embedment: 5  # theirs")
    page.server.file.write_text(theirs)
    page.shows("notice", "embedment = 8")
    assert (page.value(*EMBEDMENT), page.value("title"), page.verdict()) == ("5", "Mine", "FAIL")
    assert save(page) == theirs.replace("Wall", "Mine")
    page.click("notice-action")
    assert page.until(lambda: page.value(*EMBEDMENT) == "8")
    page.server.file.write_text("structure: [")
    page.shows("problems", "line 1")
    assert page.is_stale


def test_closing_the_tab_or_the_command_loses_nothing(open_page, browser):
    page = open_page(DEEP_WALL)
    page.verdict()
    page.part("field", *EMBEDMENT).send_keys(".5")
    browser.get("about:blank")
    page.until(lambda: page.server.state["values"]["structure"]["embedment"] == "6.5")
    browser.get(page.server.address)
    assert page.verdict() == "PASS" and page.server.stop() == 0
    page.shows("gone", "has stopped")
    assert page.server.file.read_text() == DEEP_WALL
    again = open_page(None, "project.yaml")
    assert again.value(*EMBEDMENT) == "6.5" and "brought back" in again.text("notice")


def test_a_remedy_a_pin_a_chart_and_the_working(open_page):
    page = open_page(DEEP_WALL.replace("embedment: 6", "embedment: 4"))
    assert page.utilisation(HEAVE) == 1.36
    page.click("pin")
    page.shows("pinned", "Pinned")
    assert "5.5\u00a0m" in page.remedies()
    page.click("remedy-1")
    page.shows("pinned", "4 m → 5.5 m")
    assert page.verdict() == "PASS" and "1.36 → 0.99" in page.text(f"check-{HEAVE}")
    page.click(f"check-{HEAVE}")
    page.until(lambda: page.browser.find_elements("css selector", "#drawing circle.weakest"))
    assert "Heave of the soil prism" in page.text("working") and "5.5\u00a0m" in page.text("working")
    page.click("lower-tabs-Chart")
    Select(page.element("chart-input")).select_by_visible_text("Headwater level (case 'design')")
    page.until(lambda: "against Headwater" in page.element("chart-picture").get_property("innerHTML"))
    page.click("go-back")
    assert page.until(lambda: page.value(*EMBEDMENT) == "4")
    page.shows("chart-caption", "Out of date")


def hold_remedies(page):
    """The page's requests for remedies are listed, and wait until they are released."""
    page.verdict()
    page.run("""
        const real = fetch, released = new Promise((release) => (window.release = release));
        window.searches = [];
        window.fetch = async (path, options) => {
          if (path === "remedies") searches.push(JSON.parse(options.body).further), await released;
          if (path === "remedies" && window.answer) return window.answer();
          return real(path, options);
        };""")
    page.type("4", *EMBEDMENT)
    page.until(lambda: page.run("return searches.length"))


def test_showing_a_design_again_leaves_its_search_for_remedies_alone(open_page):
    page = open_page(DEEP_WALL)
    hold_remedies(page)
    page.click("pin")
    page.shows("pinned", "Pinned")
    page.resize(1920, 1080)
    page.browser.execute_async_script("setTimeout(arguments[0], 1000)")
    page.run("release()")
    assert "5.5\u00a0m" in page.remedies()
    assert page.run("return searches") == [False, True]


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("Response.json({cancelled: true})", "The search was stopped."),
        ("Response.json({error: 'The process ended.'}, {status: 409})", "The process ended."),
    ],
)
def test_a_search_that_ends_early_says_why_and_can_be_run_again(open_page, answer, said):
    page = open_page(DEEP_WALL)
    hold_remedies(page)
    page.run(f"window.answer = () => {answer}; release()")
    assert said in page.remedies()
    page.click("pin")
    page.shows("pinned", "Pinned")
    page.run("window.answer = null")
    page.click("search-again")
    page.shows("remedies", "5.5\u00a0m")


def test_auto_and_the_field_in_hand(open_page):
    page = open_page(DEEP_WALL)
    page.verdict()
    page.part("auto", *EMBEDMENT).click()
    page.until(lambda: page.part("field", *EMBEDMENT).get_attribute("placeholder") == "5.5")
    page.part("auto", *EMBEDMENT).click()
    page.until(lambda: page.value(*EMBEDMENT) == "5.5")
    page.click("tabs-Ground")
    page.part("field", "layers", 0, "unit_weight").click()
    lit = page.run("return [...document.querySelectorAll('#drawing .lit')].map((part) => part.dataset.of)")
    assert list(map(json.loads, lit)) == [[["layers", 0]]] and "kN/m³" in page.text("help")


@pytest.mark.parametrize(
    ("starter", "key"), [("base", ("length",)), ("earth_dam", ("fill", "k")), ("weir", ("cutoffs", 0, "at"))]
)
def test_the_field_in_hand_is_lit_in_other_types(open_page, starter, key):
    page = open_page()
    page.click(f"starter-{starter}")
    page.verdict()
    page.part("field", "structure", *key).click()
    assert key[0] in page.run("return document.querySelector('#drawing .lit').dataset.of")


def test_an_answer_that_comes_late_does_not_replace_a_newer_one(open_page):
    page = open_page(DEEP_WALL.replace("embedment: 6", "embedment: 3"))
    page.verdict()
    page.run("""
        const real = fetch;
        window.fetch = async (path, options) => {
          const hold = path === "view" && !window.release, answer = await real(path, options);
          if (hold) await new Promise((release) => (window.release = release));
          return answer;
        };""")
    page.type("9", *EMBEDMENT)
    page.until(lambda: page.run("return !!window.release"))
    page.type("4", *EMBEDMENT)
    assert page.utilisation(HEAVE) == 1.36
    page.browser.execute_async_script("window.release(); setTimeout(arguments[0], 300)")
    assert (page.text("overall"), page.is_stale) == ("FAIL", False)


@pytest.mark.parametrize("job", ["view", "chart"])
def test_a_request_that_arrives_late_does_not_stop_a_newer_one(open_page, job):
    """The first is held back, and the second is answered as it would be if the first then took its worker."""
    page = open_page(DEEP_WALL)
    page.verdict()
    page.run(
        """
        const real = fetch, job = arguments[0];
        let release;
        window.count = 0;
        window.fetch = async (path, options) => {
          const turn = path === job && ++count;
          if (turn === 1) await new Promise((resolve) => (release = resolve));
          if (turn === 2) release();
          return [1, 2].includes(turn) ? Response.json({ cancelled: true }) : real(path, options);
        };""",
        job,
    )
    page.type("9", *EMBEDMENT) if job == "view" else page.click("lower-tabs-Chart")
    page.until(lambda: page.run("return count"))
    if job == "view":
        page.type("4", *EMBEDMENT)
        assert page.utilisation(HEAVE) == 1.36
    else:
        Select(page.element("chart-input")).select_by_visible_text("Headwater level (case 'design')")
        page.until(lambda: "against Headwater" in page.element("chart-picture").get_property("innerHTML"))


def test_by_keyboard_alone(open_page):
    page = open_page()

    def tab_to(name, *keys):
        for _ in range(80):
            if name in page.run("return document.activeElement.ariaLabel + document.activeElement.id"):
                return page.press(*keys)
            page.press(Keys.TAB)
        raise AssertionError(name)

    page.element("starter-sheet_pile")
    tab_to("starter-sheet_pile", Keys.ENTER)
    page.verdict()
    tab_to("Size automatically: Embedment", Keys.SPACE)
    sized = float(page.until(lambda: page.value(*EMBEDMENT)))
    page.verdict()
    tab_to("Tip of the wall", Keys.ARROW_UP, Keys.ARROW_UP, Keys.PAGE_UP)
    page.until(lambda: float(page.value(*EMBEDMENT)) == pytest.approx(sized - 0.6))
    assert "Clears every failure" in page.remedies()
    tab_to("remedy-1", Keys.ENTER)
    page.until(lambda: page.verdict() == "PASS")
    tab_to("tabs-Structure", Keys.ARROW_RIGHT)
    tab_to("Add a layer", Keys.ENTER)
    page.until(lambda: page.run("return document.activeElement.value") == "layer 2")
    page.press("z", control=True)
    page.until(lambda: len(page.server.state["values"]["layers"]) == 1)
    page.press("s", control=True)
    page.element("name")
    page.press(Keys.ENTER)
    page.until(lambda: page.text("saved") == "saved")
    assert seepcheck.load(page.server.folder / "sheet_pile.yaml").structure.embedment == sized


def test_lists_and_mappings_are_edited(open_page):
    page = open_page((EXAMPLES / "weir.yaml").read_text("utf-8"))
    page.part("add", "structure", "cutoffs").click()
    page.until(lambda: page.run("return document.activeElement.value") == "cutoff 4")
    page.press("extra", Keys.TAB, Keys.TAB, "3", Keys.TAB, "1")
    page.click("tabs-Rules")
    page.part("field", "rules", "khosla").click()
    page.verdict()
    page.part("add", "overrides").click()
    Select(page.part("name", "overrides", 0)).select_by_visible_text("Weighted creep (Lane)")
    page.type("The client asks it", "overrides", 0, "reason")
    Select(page.part("field", "overrides", 0, "advisory")).select_by_visible_text("Yes")
    page.shows("verdict", "The client asks it")
    assert "changed or waived" in page.text("verdict")
    save(page)
    project = seepcheck.load(page.server.file)
    assert project.structure.cutoffs["extra"].depth == 1 and project.overrides["lane-creep"].advisory
    assert "khosla" not in project.rules and "classical" in project.rules


def test_a_name_counts_as_it_is_typed_and_one_that_is_refused_leaves_no_current_result(open_page):
    page = open_page(DEEP_WALL + "points: {A: {x: 1, level: -1}, B: {x: 2, level: -1}}\n")
    page.click("tabs-Ground")
    page.part("name", "points", 0).send_keys("1")
    page.until(lambda: page.server.state["values"]["points"]["@names"] == ["A1", "B"])
    page.verdict()
    page.press("a", control=True)
    page.press("b")
    page.until(lambda: "as another is" in page.part("problem", "points", 0).text)
    assert page.is_stale
    page.press(Keys.TAB)
    assert page.verdict() == "PASS" and page.part("name", "points", 0).get_property("value") == "A1"


@pytest.mark.parametrize(
    ("stated", "typed"),
    [
        ("20½ ft", "22 ft"),
        ("20 1/2 ft", "22 ft"),
        ("20-1/2'", "22 '"),
        ("11/16 in", "22 in"),
        ("20 ft 6 in", "22 ft"),
        ("2×10¹ ft", "22 ft"),
    ],
)
def test_a_number_typed_over_any_spelling_keeps_its_unit_alone(open_page, stated, typed):
    page = open_page(DEEP_WALL.replace("embedment: 6", f"embedment: {stated}"))
    page.type("22", *EMBEDMENT)
    page.verdict()
    assert f"embedment: {typed}\n" in save(page)


def test_a_number_typed_over_a_value_keeps_its_unit(open_page):
    page = open_page(COMMENTED)
    page.type("15", *EMBEDMENT)
    assert page.utilisation(HEAVE) == 1.19 and "15 ft" in save(page)
    page.type("6 m", *EMBEDMENT)
    assert page.utilisation(HEAVE) == 0.91


def test_typing_goes_on_across_a_save_in_an_editor(open_page):
    page = open_page(DEEP_WALL)
    page.verdict()
    page.part("field", *EMBEDMENT).send_keys(Keys.CONTROL, "a", Keys.NULL, "1")
    page.server.file.write_text(f"# Theirs\n{DEEP_WALL}")
    page.shows("notice", "has followed")
    page.press("2")
    assert save(page) == f"# Theirs\n{DEEP_WALL.replace('6', '12')}"


def test_the_users_text_stays_text(open_page):
    mark = "<img src=x onerror=window.hit=1>"
    text = (
        DEEP_WALL.replace("Wall", f"'{mark}'").replace("sand", f"'{mark}'").replace("design", f"'\"{mark}'")
    )
    text += (
        f"points: {{'{mark}': {{x: 1, level: -1}}}}\noverrides: {{{HEAVE}: {{limit: 9, reason: '{mark}'}}}}\n"
    )
    page = open_page(text)
    page.shows("verdict", mark)
    page.shows("working", mark)
    page.click("pin")
    page.type(mark, *EMBEDMENT)
    page.shows("problems", mark)
    write(page.server.folder, DEEP_WALL, f"{mark}.yaml")
    page.click("new")
    page.shows("files", mark)
    assert page.run("return [window.hit, document.querySelectorAll('img[src=x]').length]") == [None, 0]


def test_a_long_check_is_stopped_while_the_page_goes_on(open_page):
    layers = "".join(
        f"  - {{name: s{n}, thickness: 0.2, unit_weight: 20, k: {1 + n % 5}e-5}}\n" for n in range(150)
    )
    slow = DEEP_WALL.replace(
        "embedment: 6", "embedment: auto\n  filter: {thickness: auto, unit_weight: 20, width: auto}"
    )
    page = open_page(slow.replace("  - {name: sand, unit_weight: 20}\n", layers))
    page.shows("doing", "Sizing")
    page.click("tabs-Load cases")
    assert page.value("cases", 0, "headwater") == "4"
    page.click("stop")
    page.shows("problems", "was stopped")
    assert page.is_stale and not page.text("overall")
    page.server.file.write_text(DEEP_WALL)
    assert page.verdict() == "PASS"


def test_every_example_opens_and_saves_unchanged(open_page):
    page = open_page()
    for example in sorted(EXAMPLES.glob("*.yaml")):
        page.click(f"example-{example.stem}")
        page.shows("file", example.name)
        assert page.verdict() in ("PASS", "FAIL", "INCOMPLETE") and page.browser.find_elements(
            "css selector", "#drawing svg"
        )
        for tab in page.run("return [...document.querySelectorAll('#tabs button')].map((tab) => tab.id)"):
            page.click(tab)
        page.click("save")
        page.element("name").send_keys(Keys.ENTER)
        page.until(lambda: page.text("saved") == "saved")
        assert (page.server.folder / example.name).read_bytes() == example.read_bytes()
        page.click("new")


def test_a_page_of_another_origin_gets_nothing(open_page, serve, browser):
    """The other origin is a second workbench, and the page there even has the token."""
    page, other = open_page(DEEP_WALL), serve()
    page.verdict()
    body = json.dumps(
        {"layout": page.server.state["layout"], "edits": [{"key": ["title"], "value": "Taken"}]}
    )
    browser.execute_cdp_cmd("Page.setBypassCSP", {"enabled": True})
    try:
        browser.get(other.address)
        script = "const [to, body, end] = arguments; fetch(to, {method:'POST', mode:'no-cors', body}).then(end, end)"
        browser.execute_async_script(script, f"{page.server.address}edit", body)
    finally:
        browser.execute_cdp_cmd("Page.setBypassCSP", {"enabled": False})
    assert page.server.state["values"]["title"] == "Wall"
    browser.get(f"http://127.0.0.1:{page.server.port}/")
    assert "lacks its token" in browser.page_source and "Wall" not in browser.page_source
