"""What a visitor of the built playground can do. test.sh runs this."""

import base64
import gzip
import json
import os
import shutil
import subprocess
import tempfile
import unittest
import zlib
from pathlib import Path

from host import Host
from visitor import CTRL, SHIFT, Visitor, eventually

SITE = Path(os.environ["UNREALC_SITE"])
NATIVE = Path(os.environ["UNREALC_BIN"])
EXAMPLES = Path(__file__).resolve().parents[3] / "docs/examples"
GENERALS = EXAMPLES / "generals.cle"
MARKUP = "</code></script><img src=x onerror=ran=1><script>ran=1</script>&lt;"


def fragment(name="design", source="input a;", parameters=()):
    design = {"name": name, "source": source, "parameters": parameters}
    packed = zlib.compress(json.dumps(design).encode())
    return "#v1=" + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def native(program, *arguments):
    return subprocess.run([NATIVE / program, *arguments], cwd=EXAMPLES,
                          capture_output=True, text=True)


class FolderTest(unittest.TestCase):
    def test_the_download_is_at_most_3_mb_compressed(self):
        self.assertTrue((SITE / "unrealc.wasm").exists())
        size = sum(len(gzip.compress(path.read_bytes(), 6))
                   for path in SITE.iterdir())
        self.assertLessEqual(size, 3_000_000)

    def test_the_licences_are_shipped(self):
        text = (SITE / "licences.txt").read_text(encoding="utf-8")
        for words in ("Marijn Haverbeke", "Armin Biere", "Apache License"):
            self.assertIn(words, text)


class PageTest(unittest.TestCase):
    host: Host
    page: Visitor

    @classmethod
    def setUpClass(cls):
        cls.host = Host(SITE)
        cls.addClassCleanup(cls.host.close)
        cls.page = Visitor()
        cls.addClassCleanup(cls.page.close)

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.downloads = Path(folder.name)
        self.page.call("Browser.setDownloadBehavior", behavior="allow",
                       downloadPath=folder.name)
        self.page.call("Storage.clearDataForOrigin", origin=self.host.origin,
                       storageTypes="local_storage")
        self.host.requests.clear()
        self.page.visit(self.host.url)

    def tearDown(self):
        self.assertEqual(self.page.reported("Runtime.exceptionThrown"), [])

    def download(self, extension, stem="generals"):
        self.page.click("#downloads-tab")
        self.page.click(f".files [name='{extension}']")
        path = self.downloads / f"{stem}.{extension}"
        eventually(path.name, lambda: path.exists() and path.stat().st_size)
        return path

    def refusal(self, extension):
        self.page.click("#downloads-tab")
        self.page.click(f".files [name='{extension}']")
        self.page.finish()
        return self.page.text(f"[name='{extension}'] ~ .messages")

    def start_long_search(self):
        self.page.set_parameters(n=10, f=3, rounds=4)
        self.page.choose("#timeout", "10 min")
        self.page.click("#run")
        self.page.wait("/ticks/.test(document.querySelector('#progress')"
                       ".textContent)")


class SolvingTest(PageTest):
    def test_the_menu_has_every_example_and_the_generals_first(self):
        names = self.page.each("#menu option")
        self.assertEqual(names[0], "generals")
        self.assertCountEqual(names, [p.stem for p in EXAMPLES.glob("*.cle")])
        self.assertEqual(self.page.source(), GENERALS.read_text())
        self.assertEqual(self.page.problems(), [])
        self.assertLessEqual({"param", "byzantine", "at most"},
                             set(self.page.each(".cm-keyword")))
        self.page.look("start")

    def test_the_generals_are_refuted_in_a_report_that_works(self):
        self.assertEqual(self.page.run(), "UNREALIZABLE")
        self.assertEqual(self.page.text("#result-messages"), "")
        with self.page.report():
            self.assertEqual(len(self.page.each(".run")), 3)
            self.assertEqual(self.page.each(".proof",
                                            "getComputedStyle(e).display"),
                             ["flex"])
            self.page.each("li:nth-child(2) > .step", "e.click()")
            self.assertEqual(len(self.page.each(".run .view")), 2)
            self.assertEqual(self.page.evaluate("origin"), "null")
        self.page.look("refuted", "#output")
        self.page.click("#widen")
        with self.page.report():
            eventually("runs side by side", lambda: len(set(
                self.page.each(".run", "e.offsetTop"))) == 1)
        self.page.look("widened", "#output")

    def test_four_generals_have_a_protocol(self):
        self.page.set_parameters(n=4)
        self.assertEqual(self.page.run(), "REALIZABLE")
        self.assertEqual(self.page.text("#result-messages"), "")
        with self.page.report():
            self.assertIn("implement general[1]", self.page.text("#protocol"))
        self.page.look("protocol", "#output")

    def test_a_result_is_marked_while_the_design_differs(self):
        self.page.run()
        self.page.set_parameters(n=4)
        self.assertIn("has changed", self.page.text("#stale"))
        self.page.look("stale", "#output")
        self.page.set_parameters(n=3)
        self.assertEqual(self.page.text("#stale"), "")
        self.page.fill("[name=parameter-n]", "8e0")
        self.assertIn("has changed", self.page.text("#stale"))

    def test_a_comment_ends_where_the_compiler_ends_it(self):
        self.page.replace("param n = 3;", "param n = 3; //\u2028param n = 8;")
        self.assertIn("\u2028", self.page.source())
        self.assertEqual(self.page.parameters()["n"], "3")

    def test_repairs_are_shown(self):
        self.page.choose("#menu", "replicas_byzantine")
        self.assertEqual(self.page.run("#repair"), "UNREALIZABLE")
        with self.page.report():
            self.assertIn("n=3", self.page.text(".repair"))
            self.page.wait("document.querySelector('.repair')"
                           ".getBoundingClientRect().top < innerHeight")
        self.page.look("repairs", "#output")

    def test_a_vacuous_verdict_comes_with_its_warning(self):
        self.page.choose("#menu", "impossible_assumption")
        self.assertEqual(self.page.run(), "REALIZABLE")
        self.assertIn("warning", self.page.text("#result-messages"))
        self.page.look("warning", "#output")

    def test_stop_ends_a_long_search_and_the_next_run_works(self):
        self.start_long_search()
        self.page.look("searching")
        self.page.replace("input order", "input ordr")
        self.assertIn("'order'", self.page.problems()[0])
        self.page.replace("input ordr", "input order")
        self.assertEqual(self.page.text("#status"), "Searching")
        self.page.click("#stop")
        self.assertEqual(self.page.finish(), "Stopped")
        eventually("no worker", lambda: not self.page.targets("worker"))
        self.page.look("stopped")
        self.page.set_parameters(n=3, f=1, rounds=2)
        self.assertEqual(self.page.run(), "UNREALIZABLE")

    def test_the_time_limit_gives_unknown_and_no_stray_text(self):
        self.page.set_parameters(n=10, f=3, rounds=4)
        self.page.choose("#timeout", "10 s")
        self.assertEqual(self.page.run(), "UNKNOWN")
        self.assertEqual(self.page.text("#result-messages"), "")
        self.page.look("unknown", "#output")

    def test_run_replaces_a_long_search(self):
        self.start_long_search()
        self.page.set_parameters(n=3, f=1, rounds=2)
        self.assertEqual(self.page.run(), "UNREALIZABLE")
        eventually("no worker", lambda: not self.page.targets("worker"))

    def test_a_compiler_that_fails_to_load_is_reported_and_tried_again(self):
        self.host.withheld.add("unrealc.wasm")
        self.addCleanup(self.host.withheld.clear)
        self.page.visit(self.host.url)
        self.page.click("#run")
        self.assertEqual(self.page.finish(), "Failed")
        self.assertIn("404 for unrealc.wasm",
                      self.page.text("#result-messages"))
        self.host.withheld.clear()
        self.assertEqual(self.page.run(), "UNREALIZABLE")

    def test_the_ir_is_that_of_the_native_passes(self):
        self.page.click("#passes-tab")
        self.page.wait("document.querySelector('#pass-list pre') !== null")
        first, *rest = self.page.each("#pass-list pre")
        self.assertEqual(first.split(), native(
            "unrealc", GENERALS, "-emit=arch").stdout.split())
        dumps = native("unrealc", GENERALS, "-emit=qdimacs",
                       "-print-after-all").stderr.split("// IR after ")[1:]
        self.assertEqual([text.split() for text in rest],
                         [dump.split()[1:] for dump in dumps])
        self.page.look("ir", "#output")
        self.page.choose("#pipeline", "MONA")
        eventually("the passes for MONA",
                   lambda: "After weaken" in self.page.text("#pass-list"))

    def test_the_keyboard_is_enough(self):
        page = self.page
        page.tab_to("#menu")
        page.press("ArrowDown")
        self.assertNotEqual(page.source(), GENERALS.read_text())
        page.press("ArrowUp")
        page.tab_to("#editor textarea")
        page.tab_to("#share", SHIFT)
        page.tab_to("#editor textarea")
        page.press("Enter", CTRL)
        self.assertEqual(page.verdict(), "UNREALIZABLE")
        page.tab_to("[name=parameter-n]")
        self.assertEqual(page.source(), GENERALS.read_text())
        page.press("ArrowUp")
        page.tab_to("#run")
        page.press("Enter")
        self.assertEqual(page.verdict(), "REALIZABLE")
        page.tab_to("#stop")
        page.tab_to("#result-tab")
        page.press("End")
        page.tab_to("[name='protocol.cle']")
        page.press("Enter")
        eventually("the protocol",
                   (self.downloads / "generals.protocol.cle").exists)


class EditingTest(PageTest):
    def test_a_typo_is_underlined_until_it_is_mended(self):
        self.page.replace("reads order", "/* é😀 */\treads ordr")
        problem, = self.page.problems()
        self.assertRegex(problem, "^Line 10, error: .*did you mean 'order'")
        self.assertEqual(self.page.each(
            "#editor .problem-error",
            "[e.textContent, getComputedStyle(e).textDecorationStyle]"),
            [["ordr", "wavy"]])
        self.page.click("#run")
        self.assertEqual(self.page.finish(), "Failed")
        self.assertIn("generals.cle:10:", self.page.text("#result-messages"))
        self.page.look("typo")
        self.page.click("#problems button")
        self.page.type("order")
        eventually("no problem", lambda: not self.page.problems())
        self.assertEqual(self.page.each("#editor .problem-error"), [])

    def test_an_error_at_the_end_of_the_file_is_underlined(self):
        self.page.replace("general[1..n]; }", "general[1..n];")
        self.assertTrue(self.page.problems())
        self.assertEqual(self.page.each("#editor .problem-error"), [";"])

    def test_the_fields_follow_the_declarations(self):
        self.page.set_parameters(n=5, f=2)
        self.page.replace("param f = 1;",
                          "param g = n + 1;param `f2` = 7; /* param f = 1; */")
        self.assertEqual(self.page.parameters(),
                         {"n": "5", "g": "", "f2": "7", "rounds": "2"})
        self.page.replace("most f of", "most f2 of")
        self.page.set_parameters(f2=1)
        self.assertEqual(self.page.problems(), [])

    def test_a_parameter_that_is_no_integer_stops_a_run(self):
        self.page.fill("[name=parameter-n]", "4.5")
        self.page.click("#repair")
        self.assertEqual(self.page.text("#status"), "")
        self.assertEqual(self.page.each(":focus:invalid", "e.name"),
                         ["parameter-n"])

    def test_edits_survive_an_example_a_link_and_a_reload(self):
        self.page.replace("// n generals", "// my generals")
        self.page.set_parameters(n=4)
        mine = self.page.source(), self.page.parameters()
        for leave in (lambda: self.page.choose("#menu", "cap"),
                      lambda: self.page.evaluate(
                          f"location.hash = '{fragment()}'")):
            leave()
            eventually("another design", lambda: self.page.source() != mine[0])
            self.assertIn("Your edits are kept", self.page.text("#notice"))
            self.page.look("draft")
            self.page.choose("#menu", "generals, edited")
            self.assertEqual((self.page.source(), self.page.parameters()), mine)
        self.page.events.clear()
        self.page.call("Page.reload")
        eventually("the reload", lambda: self.page.evaluate("true")
                   and self.page.reported("Page.loadEventFired"))
        eventually("the draft", lambda: self.page.source() == mine[0])
        self.page.visit(self.host.url + fragment())
        self.page.choose("#menu", "generals, edited")
        self.assertEqual((self.page.source(), self.page.parameters()), mine)

    def test_a_draft_that_another_tab_changed_is_not_overwritten(self):
        self.page.replace("n generals", "my generals")
        self.page.evaluate("""{ const key = localStorage.key(0);
            localStorage[key] = localStorage[key].replace("my", "their") }""")
        self.page.replace("my generals", "our generals")
        self.assertCountEqual(self.page.evaluate(
            "Object.values(localStorage).map("
            "json => JSON.parse(json).source.split(' ')[1])"), ["their", "our"])

    def test_a_draft_is_deleted_only_after_a_yes(self):
        self.page.replace("n generals", "my generals")
        for answer, drafts in (("false", 1), ("true", 0)):
            self.page.evaluate(f"window.confirm = () => {answer}; 0")
            self.page.click("#discard")
            self.assertEqual(self.page.evaluate("localStorage.length"), drafts)
        self.assertEqual(self.page.source(), GENERALS.read_text())


class LinkTest(PageTest):
    def test_a_shared_link_restores_the_design(self):
        self.page.replace("n generals", "□ n générals 😀")
        self.page.set_parameters(n=4)
        source = self.page.source()
        link = self.page.share()
        self.page.look("share")
        self.page.evaluate("localStorage.clear()")
        self.page.visit(link)
        self.assertEqual(self.page.source(), source)
        self.assertEqual(self.page.parameters(),
                         {"n": "4", "f": "1", "rounds": "2"})
        self.assertEqual(self.page.run(), "REALIZABLE")
        self.page.look("linked")
        self.page.set_parameters(n=5)
        self.assertEqual(self.page.evaluate("location.hash"), "")

    def test_a_damaged_link_says_so_and_changes_nothing(self):
        good = fragment(source=GENERALS.read_text())
        self.page.visit(self.host.url + good[:-20])
        self.assertIn("link is damaged", self.page.text("#notice"))
        self.assertEqual(self.page.source(), GENERALS.read_text())
        self.page.look("damaged")
        self.page.replace("n generals", "my generals")
        for bad in (good[:-3], good[:99] + good[99:].swapcase(), "#v1=", "#x",
                    "#v1=" + MARKUP, fragment(name=MARKUP), fragment(source=1),
                    fragment(name="-help"), fragment(source=" " * 5_000_000),
                    fragment(parameters=[["n", MARKUP]])):
            with self.subTest(bad[:40]):
                self.page.click("#dismiss")
                self.page.evaluate(f"location.hash = {json.dumps(bad)}")
                self.assertIn("link is damaged", eventually(
                    "a notice", lambda: self.page.text("#notice")))
                self.assertIn("my generals", self.page.source())

    def assert_no_markup_ran(self, elements):
        self.assertEqual(self.page.each("body img, body script", "e.tagName"),
                         elements)
        self.assertEqual(self.page.evaluate("typeof ran"), "undefined")

    def test_markup_in_a_comment_or_a_name_stays_text(self):
        source = GENERALS.read_text().replace(
            "loyal(j) ->", f"loyal(j) /* {MARKUP} */ ->")
        self.page.visit(self.host.url + fragment(
            source=source, parameters=[[MARKUP, "1"]]))
        self.assertIn(MARKUP, self.page.text("#editor"))
        self.assertEqual(self.page.run(), "UNREALIZABLE")
        with self.page.report():
            self.assertIn(MARKUP, self.page.text("#conflict"))
            self.assert_no_markup_ran(["SCRIPT"])
        self.page.look("markup")
        self.page.replace("input order;",
                          f"input `{MARKUP}`; param p = <img src=x>;")
        self.assertTrue(self.page.problems())
        self.page.click("#run")
        self.page.finish()
        self.assertIn(MARKUP, self.page.text("#result-messages"))
        self.page.look("markup-name")
        self.assertIn(MARKUP, self.refusal("qdimacs"))
        self.assert_no_markup_ran(["IMG"])  # The logo.


class DownloadTest(PageTest):
    def test_a_certificate_passes_the_native_checker(self):
        self.page.run()
        proof = self.download("certificate.json")
        design = self.download("cle")
        self.assertEqual(native("unreal-check", design, proof).returncode, 0)
        self.assertNotEqual(
            native("unreal-check", design, proof, "-Dn=4").returncode, 0)

    def test_protocols_are_of_the_present_design_and_pass_the_checker(self):
        self.page.run()
        self.page.set_parameters(n=4)
        checked = native("unreal-check", GENERALS, "-Dn=4",
                         self.download("protocol.cle"),
                         self.download("certificate.json"))
        self.assertEqual(checked.returncode, 0)
        for extension in ("protocol.cle", "aag"):
            checked = native("unreal-check", GENERALS, "-Dn=4",
                             self.download(extension))
            self.assertEqual(checked.returncode, 0, checked.stderr)

    def test_queries_are_those_of_the_native_compiler(self):
        self.page.choose("#menu", "pipeline")
        self.page.click("#downloads-tab")
        self.page.fill("#depth", "4")
        self.page.fill("#paths", "3")
        for extension, flags in {
                "qdimacs": "-emit=qdimacs -depth=4 -paths=3",
                "guided.qdimacs": "-emit=qdimacs -guided",
                "qcir": "-emit=qcir -depth=4 -paths=3",
                "smt2": "-emit=smtlib -depth=4", "mona": "-emit=mona -paths=3",
                "qptl": "-emit=qptl -paths=3", "dot": "-emit=dot"}.items():
            with self.subTest(extension):
                self.assertEqual(
                    self.download(extension, "pipeline").read_text(),
                    native("unrealc", "pipeline.cle", *flags.split()).stdout)
                self.assertEqual(self.page.text(".files .messages").strip(), "")

    def test_a_file_that_cannot_be_made_shows_the_compilers_error(self):
        self.assertIn("no protocol", self.refusal("aag"))
        self.assertEqual(self.refusal("aig").strip(), native(
            "unrealc", "generals.cle", "-emit=aiger").stderr.strip())
        self.assertEqual(list(self.downloads.iterdir()), [])
        self.page.look("downloads", "#output")


class OriginTest(PageTest):
    def test_the_page_asks_for_its_own_files_only(self):
        self.page.run()
        self.download("qdimacs")
        urls = [event["request"]["url"]
                for event in self.page.reported("Network.requestWillBeSent")]
        self.assertIn(self.host.url + "unrealc.wasm", urls)
        own = (self.host.url, f"blob:{self.host.origin}/", "about:")
        self.assertEqual([url for url in urls if not url.startswith(own)], [])
        self.assertEqual(self.page.reported("Log.entryAdded"), [])

    def test_the_policy_keeps_page_report_and_worker_from_another_host(self):
        other = Host(SITE)
        self.addCleanup(other.close)
        ask = ("fetch('%sicon.svg', {mode: 'no-cors'})"
               ".then(() => 'answered', () => 'refused')")
        self.assertEqual(self.page.evaluate(ask % self.host.url), "answered")
        self.assertEqual(self.page.evaluate(ask % other.url), "refused")
        self.page.run()
        with self.page.report():
            self.assertEqual(self.page.evaluate(ask % other.url), "refused")

        # In a copy of the site, the worker asks in place of compiling.
        copy = Host(shutil.copytree(SITE, self.downloads / "site"))
        self.addCleanup(copy.close)
        (self.downloads / "site/worker.js").write_text(f"""
            onmessage = async () => postMessage({{outcome: {{
              messages: [await {ask % copy.url}, await {ask % other.url}],
              files: new Map()}}}})""")
        self.page.visit(copy.url)
        self.assertEqual(self.page.problems(),
                         ["error: answered", "error: refused"])
        self.assertEqual(other.requests, [])
