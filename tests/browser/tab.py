"""A browser tab on a tlviz page, used as a person would use it."""

from copy import copy
from pathlib import Path
from urllib.parse import unquote, urlsplit

from playwright.sync_api import Browser
from playwright.sync_api import TimeoutError as WaitedInVain

# A wait ends a hang, and is no test of speed: a busy machine can take a minute to start the site.
PATIENCE = 120_000  # ms
NOTICES = ".starting:visible, .offline, .working, .problem"
VIEWS = "[...Bokeh.index.all_views()]"
PLOT = f"(name) => {VIEWS}.find((view) => view.model.name === name)"
OWN_PLOT = f"(app, name) => {VIEWS}.find((v) => v.model.name === name && app.contains(v.el))"
PIXEL = f"""(app, [name, x, y]) => {{
    const view = ({OWN_PLOT})(app, name), box = view.canvas_view.el.getBoundingClientRect();
    return [box.left + view.frame.x_scale.compute(x), box.top + view.frame.y_scale.compute(y)];
}}"""
GLYPHS = f"""(app, [name, layer]) => ({OWN_PLOT})(app, name).model.renderers
    .find((renderer) => renderer.name === layer).data_source.data"""
APP = ".app:has(> .page)"
FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
OPEN = "(link) => (history.pushState(null, '', `#${link}`), dispatchEvent(new Event('popstate')))"
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
PHONE_ON_ITS_SIDE = PHONE | {"viewport": {"width": 844, "height": 390}}


class Tab:
    def __init__(self, browser, url, is_settled=True, **settings):
        """Given a context in place of a browser, the tab shares its cache and its settings."""
        settings = {"viewport": {"width": 1366, "height": 768}, **settings}
        context = browser.new_context(**settings) if isinstance(browser, Browser) else browser
        self.page = page = context.new_page()
        page.set_default_timeout(PATIENCE)
        self.root, self.app = page, page.locator(APP)
        self.errors, self.hosts, self.sent = [], set(), []
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        page.on("request", lambda request: self.hosts.add(urlsplit(request.url).hostname))
        page.on("websocket", lambda socket: self.watch(socket))
        page.goto(url, wait_until="commit")
        if is_settled:
            self.settle()

    def __call__(self, selector, **filters):
        return self.root.locator(selector, **filters)

    def editor(self, selector):
        """The same tab, with only the editor in this element in view."""
        part = copy(self)
        part.root = self(selector)
        part.app = part(APP)
        part.settle()
        return part

    def watch(self, socket):
        self.socket = socket
        socket.on("framesent", lambda frame: self.sent.append(frame))

    def settle(self):
        """Wait until every request is answered and painted."""
        try:
            self(".app[aria-busy=false] :is(main, .editor)").wait_for()
        except WaitedInVain as error:
            error.add_note(f"{self.page.url} says {self(NOTICES).all_inner_texts()}, {self.errors}")
            raise
        self.page.evaluate(f"{FRAMES}.then(() => {FRAMES})")

    def open(self, link):
        """Go to another link of this page, which is quicker than a new tab."""
        self.page.evaluate(OPEN, link)
        self.settle()
        assert self(".problem").inner_text() == ""

    def reload(self):
        self.page.reload()
        self.settle()

    @property
    def link(self):
        return unquote(self.page.evaluate("location.hash")[1:]).removesuffix("&present=1")

    @property
    def word(self):
        return self("[data-word]").get_attribute("data-word")

    def pixel(self, x, y, plot="diagram"):
        return self.app.evaluate(PIXEL, [plot, x, y])

    def node(self, node, box=0):
        if not box:
            return self.pixel(abs(node), int(node > 0))
        levels = sorted({round(y, 3) for y in self.glyphs("dots")["y"]}, reverse=True)
        return self.pixel(abs(node), levels[2 * box + (node < 0)])

    def glyphs(self, layer, plot="diagram"):
        return self.app.evaluate(GLYPHS, [plot, layer])

    def hold(self, start, end, rest=0):
        """Press at one pixel and move to another."""
        self.page.mouse.move(*start)
        self.page.mouse.down()
        if rest:
            self.page.wait_for_timeout(rest)
        self.page.mouse.move(*end, steps=4)

    def drag(self, a, b, rest=0, box=0):
        self.hold(self.node(a, box), self.node(b, box), rest)
        self.page.mouse.up()
        self.settle()

    def menu(self, node, click=None):
        """Open the menu of the edge at a node, by a tap on the edge where it is clear of nodes."""
        x, y = abs(node), int(node > 0)
        lines = self.glyphs("lines")
        edges = (
            list(zip(xs, ys, strict=True)) for xs, ys in zip(lines["xs"], lines["ys"], strict=True)
        )
        ends = [
            (e, [n for n in (0, -1) if abs(e[n][0] - x) + abs(e[n][1] - y) < 0.01]) for e in edges
        ]
        edge = [e for e, own in ends if own][-1]
        (a, b), (c, d) = edge[(len(edge) - 1) // 2], edge[len(edge) // 2]
        (click or self.page.mouse.click)(*self.pixel((a + c) / 2, (b + d) / 2))
        self.settle()
        return self(".pin.edge div button").all_inner_texts()

    def mark(self, node, marks):
        self.menu(node)
        self.press(marks)

    def swipe(self, start, end):
        session = self.page.context.new_cdp_session(self.page)
        path = [[a + (b - a) * n / 5 for a, b in zip(start, end, strict=True)] for n in range(6)]
        for n, (x, y) in enumerate(path):
            event = {"type": "touchMove" if n else "touchStart", "touchPoints": [{"x": x, "y": y}]}
            session.send("Input.dispatchTouchEvent", event)
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        self.settle()

    def press(self, name):
        self.root.get_by_role("button", name=name, exact=True).first.click()
        self.settle()

    def double_click(self, name, is_slow=False):
        """A slow one lets the page change between its clicks."""
        button = self.root.get_by_role("button", name=name, exact=True).first
        button.scroll_into_view_if_needed()
        box, mouse = button.bounding_box(), self.page.mouse
        mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        for count in 1, 2:
            mouse.down(click_count=count)
            mouse.up(click_count=count)
            if is_slow or count == 2:
                self.settle()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        self.settle()

    def type(self, text, field=".field input"):
        self(field).fill(text)
        self.keys("Enter")

    def choose(self, menu, option):
        self.page.get_by_label(menu, exact=True).select_option(option)
        self.settle()

    def example(self, name):
        self(".examples summary").click()
        self.press(name)

    def follow(self, name):
        with self.page.expect_navigation():
            self("main").get_by_role("link", name=name, exact=True).first.click()
        self.settle()

    def go(self, name):
        with self.page.expect_navigation():
            self("nav").get_by_role("link", name=name).click()
        self.settle()

    def download(self, button):
        with self.page.expect_download() as started:
            self.press(button)
        return Path(started.value.path()).read_bytes()

    def upload(self, content):
        with self.page.expect_file_chooser() as chooser:
            self.press("Open")
        chooser.value.set_files({"name": "file", "mimeType": "text/plain", "buffer": content})
