"""Compares what Chromium shows with what -json says of the same proof."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from browser import Browser

EXAMPLES = Path(sys.argv.pop(1))

STUCK = """
input bit;
process sender { reads bit; writes wire; }
process receiver { reads wire; writes got; }
guarantee bit <-> X[2] got;
scenario frozen { fault stuck_at wire; }
"""
DEEP = """
input bit;
process sender { reads bit; writes wire; }
process receiver { reads wire; writes got; }
guarantee X[18] bit <-> X[19] got;
"""
WAITING = """
input req;
process system { reads req; writes acc; }
guarantee F acc <-> F G req;
"""

# For each highlighted view: its run, its process and the last step under it.
VIEWS = """[...document.querySelectorAll(".run .view")].map(view => {
  const run = view.closest(".run"), lane = view.closest(".lane");
  const box = view.getBoundingClientRect();
  const name = `.names [data-process="${lane.dataset.process}"] title`;
  return [parseInt(run.querySelector("h3").textContent.slice(4)),
          run.querySelector(name).textContent,
          [...lane.querySelectorAll("circle")].filter(
            node => node.getBoundingClientRect().right < box.right).length - 1,
          box.height > 0];
})"""


class PageTest(unittest.TestCase):
    browser: Browser

    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.page = self.folder / "report.html"

    def show(self, file, *options):
        """Opens the report on a file, and returns the JSON of that proof."""
        answer = subprocess.check_output(
            ["unrealc", EXAMPLES / file, "-json", f"-report={self.page}",
             *options])
        self.browser.open(self.page)
        return json.loads(answer)

    def show_text(self, source, name="spec.cle"):
        (self.folder / name).write_text(source, encoding="utf-8")
        return self.show(self.folder / name)

    def tearDown(self):
        """No page may load anything, fail, break its policy or overflow."""
        tab = self.browser
        requests = tab.reported("Network.requestWillBeSent")
        self.assertEqual([r["request"]["url"] for r in requests],
                         [self.page.resolve().as_uri()])
        self.assertEqual(tab.reported("Runtime.exceptionThrown"), [])
        self.assertEqual(tab.reported("Log.entryAdded"), [])
        self.assertEqual(tab.each("html", "e.scrollWidth - e.clientWidth"), [0])

    def assert_shows(self, step):
        last = 0 if step["up_to_step"] is None else step["up_to_step"] + 1
        wanted = [[run, name, last, True]
                  for run in step["runs"] for name in step["processes"]]
        self.assertCountEqual(self.browser.evaluate(VIEWS), wanted)
        self.assertEqual(self.browser.each("[aria-pressed=true] .sentence"),
                         [step["text"]])
        compared = self.browser.each(".run", "e.matches('.compared')")
        self.assertTrue(all(compared[run - 1] for run in step["runs"]))

    def test_mouse_highlights_the_compared_views(self):
        argument = self.show("byzantine.cle")["argument"]
        self.assertIn("same-view", [step["kind"] for step in argument])
        self.assertEqual(self.browser.evaluate(VIEWS), [])
        for index, step in enumerate(argument):
            self.browser.click(".step", index)
            self.assert_shows(step)

    def test_keyboard_walks_the_argument(self):
        argument = self.show("two_generals.cle")["argument"]
        self.browser.press("Tab")
        self.browser.press("Enter")
        for step in argument:
            self.assert_shows(step)
            self.browser.press("ArrowDown")
        self.browser.press("ArrowUp")
        self.assert_shows(argument[-2])
        self.browser.press("Home")
        self.assert_shows(argument[0])
        self.browser.press("Escape")
        self.assertEqual(self.browser.each(".compared, .run .view"), [])

    def test_long_chain_shows_only_the_compared_runs(self):
        proof = self.show("two_generals.cle", "-D", "rounds=4")
        kinds = [step["kind"] for step in proof["argument"]]
        index = kinds.index("same-view")
        self.browser.click(".step", index)
        visible = ".run:not([hidden]) h3"
        self.assertEqual(
            self.browser.each(visible, "parseInt(e.textContent.slice(4))"),
            sorted(proof["argument"][index]["runs"]))
        self.browser.click("#filter input")
        self.assertEqual(len(self.browser.each(visible)), len(proof["runs"]))

    def test_lasting_views_cover_the_loop(self):
        proof = self.show("alarm_masking.cle")
        self.assertEqual(self.browser.each(".run .guard"), ["for ever"] * 2)
        lasting = [step["for_ever"] for step in proof["argument"]]
        self.browser.click(".step", lasting.index(True))
        last = len(proof["machine"])
        self.assertCountEqual(self.browser.evaluate(VIEWS),
                              [[run, "bell", last, True] for run in (1, 2)])

    def test_reacting_environment_shows_its_rule(self):
        proof = self.show_text(WAITING)
        self.assertTrue(proof["rule"])
        self.assertEqual(self.browser.each("#rule li"), proof["rule"])
        self.assertEqual(len(self.browser.each(".jump .arrow")),
                         sum(map(len, proof["machine"])))
        self.assertIn("!acc", self.browser.each(".guard"))

    def test_marks_have_a_shape_and_a_label(self):
        self.show("byzantine.cle")
        self.assertIn("v", self.browser.each(".run path.high + text"))
        lies = self.browser.each(".run .lie .badge + text")
        self.assertRegex(" ".join(lies), r"run [123]")
        self.show("two_generals.cle")
        self.assertIn("lost", self.browser.each(".run .cross + text"))
        self.show_text(STUCK)
        self.assertIn("stuck", self.browser.each(".run .badge + text"))

    def test_conflict_is_quoted_with_its_lines(self):
        members = self.show("glitch.cle")["conflict"]["members"]
        self.assertTrue(members)
        self.assertCountEqual(
            self.browser.each("#conflict .place"),
            [f"glitch.cle:{m['source']['line']}" for m in members])

    def test_large_system_draws_those_that_matter(self):
        proof = self.show("cap.cle", "-D", "n=50")
        drawn = set(self.browser.each(".names title"))
        self.assertLessEqual(len(drawn), 8)
        self.assertIn(f"{100 - len(drawn)} are left out",
                      self.browser.each("#runs .omitted")[0])
        self.assertTrue(proof["argument"])
        for step in proof["argument"]:
            if step["processes"]:
                self.assertTrue(drawn & set(step["processes"]))

    def test_deep_run_scrolls_inside_its_card(self):
        self.addCleanup(self.browser.resize, 1440, 900)
        self.browser.resize(800, 600)
        self.assertEqual(self.show_text(DEEP)["depth"], 20)
        self.assertEqual(set(self.browser.each(
            ".run .scroller", "e.getAttribute('tabindex')")), {"0"})

    def test_three_runs_share_a_row_on_a_small_screen(self):
        self.addCleanup(self.browser.resize, 1440, 900)
        self.browser.resize(1280, 720)
        self.show("generals.cle")
        tops = self.browser.each(".run", "e.getBoundingClientRect().top")
        self.assertEqual(tops, [tops[0]] * 3)

    def test_no_label_is_cut_off(self):
        for file in ("byzantine.cle", "error_code.cle", "generals.cle",
                     "guess.cle"):
            self.show(file)
            self.assertEqual(set(self.browser.each("main svg text", """{
                const text = e.getBoundingClientRect();
                const box = e.ownerSVGElement.getBoundingClientRect();
                return text.left >= box.left - 1 && text.right <= box.right + 1
                    && text.top >= box.top - 1 && text.bottom <= box.bottom + 1;
                }""")), {True}, file)

    def test_page_without_a_proof(self):
        proof = self.show("pipeline.cle", "-max-depth=1")
        self.assertEqual(self.browser.each(".verdict"), ["UNKNOWN"])
        self.assertEqual(self.browser.each("header .note"), proof["reasons"])
        self.assertEqual(len(self.browser.each("#architecture .process")), 2)
        self.assertEqual(self.browser.each(".run"), [])

    def test_protocol_beside_a_run_with_a_fault(self):
        reply = self.show("replicas_byzantine.cle", "-Dn=3")
        self.assertEqual(self.browser.each(".verdict"), ["REALIZABLE"])
        self.assertEqual(self.browser.each("#protocol code"),
                         reply["protocol"].splitlines())
        self.assertIn("(a lie)", self.browser.each("#story")[0])
        self.assertEqual(self.browser.each("#trace h2"), ["A sample run"])
        self.assertTrue(self.browser.each("#trace .run .lie"))

    def test_users_text_stays_text(self):
        # Without the policy, so that escaping alone has to hold.
        self.browser.call("Page.setBypassCSP", enabled=True)
        self.addCleanup(self.browser.call, "Page.setBypassCSP", enabled=False)
        name = "\"'><img src=x onerror=window.ran=1><script>\x1b[31m&lt;.cle"
        comment = "/* </code></script><script>window.ran=1</script>\"'\x1b */"
        self.show_text(STUCK.replace("<->", f"{comment} <->"), name)
        self.browser.click(".step")
        self.assertIsNone(self.browser.evaluate("window.ran"))
        self.assertEqual(self.browser.each("script, img", "e.tagName"),
                         ["SCRIPT"])
        for selector, text in (("title", name), (".file", name),
                               ("#conflict", comment)):
            self.assertIn(text.replace("\x1b", "<U+001B>"),
                          self.browser.each(selector)[0])

    def test_policy_stops_a_script_that_is_added(self):
        self.show("pipeline.cle")
        self.page.write_bytes(self.page.read_bytes().replace(
            b"</body>", b"<script>window.ran = 1</script></body>"))
        self.browser.open(self.page)
        self.assertIsNone(self.browser.evaluate("window.ran"))
        # Chromium has logged its refusal, which tearDown would take amiss.
        self.show("pipeline.cle")


if __name__ == "__main__":
    unittest.main()
