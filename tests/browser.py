"""Opens each kind of report in Chromium, and leaves screenshots and printouts to look at.

browser.py BINARY FOLDER      needs the Python package playwright, and chromium on the path
"""

import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

MARKUP = "<img src=x onerror=alert(1)></dd><script>alert(2)</script>"
FILES = {
    "claims.toml": f"""version = 1
[[count]]
id = "right"
source = "{MARKUP}"
rows = 3
fields = [4, 8, 16, 32]
representatives = "(q-2)(q-3)(q^2 - 9q + 21)"
[[count]]
id = "{MARKUP}"
statement = "{"long" * 100}"
rows = 3
fields = [4, 5, 7, 8, 9, 11]
total = "(q-1)^5 (q-2)(q-3)(q-4)(q-4)"
[[matrix]]
id = "matrix"
field = "aes"
matrix = "circ(2, 3, 1, 1)"
mds = true
""",
    "<b>minor.txt": "circ(1, 1, 3, 1, 5, 8, 9, 5)",
    "wide.txt": str([[pow(row + col + 1, -1, 251) for col in range(60)] for row in range(3)]),
    "large.txt": str([[pow(row + col + 1, -1, 2**255 - 19) for col in range(3)] for row in range(3)]),
}
# The arguments, the exit code, and how often the page must show some things.
REPORTS = {
    "count": ("audit -n 4 --field 16 --claim 464227344 --evidence replayed", 0, {".layers .frame": 3, ".confirmed": 1}),
    "ledger": ("audit claims.toml", 1, {"svg.plot": 2, "circle.wrong": 1, "nav a": 3, "table": 1}),
    "minor": ("certify <b>minor.txt --field 2^8/0x11d", 1, {"mark": 4, ".refuted": 1}),
    "wide": ("certify wide.txt --field 251", 0, {"td": 180}),
    "large": ("certify large.txt --field 2^255-19", 0, {"td": 9}),
    "theorems": ("prove theorem-2 remark-2", 0, {"section.confirmed": 1, "section.refuted": 1}),
}


def look_at(browser, file, expected):
    page, events = browser.new_page(offline=True, viewport={"width": 900, "height": 600}), []
    page.on("request", lambda request: events.append(request.url))
    for kind in ("dialog", "console", "pageerror"):
        page.on(kind, lambda event: events.append(event))
    page.goto(file.as_uri())
    assert events == [file.as_uri()], events
    assert page.locator("script, img, link, h1 *, h2 *, dd *").count() == 0
    assert {selector: page.locator(f"{selector}:visible").count() for selector in expected} == expected
    assert (MARKUP in page.inner_text("body")) == (file.stem == "ledger")
    page.screenshot(path=file.with_suffix(".png"), full_page=True)
    page.pdf(
        path=file.with_suffix(".pdf"), format="A4", margin=dict.fromkeys(["top", "right", "bottom", "left"], "15mm")
    )
    # A phone may scroll a matrix sideways, but not the page. Paper can scroll neither.
    for media, width, parts in [("screen", 380, "html"), ("print", 680, "html, figure")]:
        page.emulate_media(media=media)
        page.set_viewport_size({"width": width, "height": 600})
        assert page.locator(parts).evaluate_all("all => all.every(part => part.scrollWidth <= part.clientWidth)"), media


def main(binary, folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in FILES.items():
        (folder / name).write_text(text)
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the path")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        for name, (arguments, code, expected) in REPORTS.items():
            command = [binary, *arguments.split(), "--report", f"{name}.html"]
            assert subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=False).returncode == code, name
            look_at(browser, folder / f"{name}.html", expected)
            print(f"{name}: ok")


if __name__ == "__main__":
    main(str(Path(shutil.which(sys.argv[1]) or sys.exit(__doc__)).absolute()), Path(sys.argv[2]).absolute())
