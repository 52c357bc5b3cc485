"""Browser tabs that are wiped and used again, as a tab that has run Streamlit reloads it faster."""

from functools import wraps

# Nothing undoes these, so a tab on which a test has called one is not used again.
_LASTING = (
    *("add_init_script", "expose_binding", "expose_function", "on", "once", "route"),
    *("route_web_socket", "grant_permissions", "set_offline", "new_cdp_session", "new_page"),
    *("set_default_timeout", "install", "set_fixed_time", "set_system_time", "pause_at"),
    *("fast_forward", "run_for", "close"),
)


class Tab:
    """A page alone in its browser context, with its script errors and requests to other hosts."""

    def __init__(self, browser, options):
        self.options = options
        self.context = browser.new_context(**options)
        self.page = self.context.new_page()
        self.faults = []
        self.is_altered = False
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("request", self._only_loopback)
        for owner in (self.page, self.context, self.context.clock):
            for name in _LASTING:
                if hasattr(owner, name):
                    setattr(owner, name, self._noting(getattr(owner, name)))

    def _only_loopback(self, request):
        if not request.url.startswith(("http://127.0.0.1:", "blob:", "data:")):
            self.faults.append(request.url)

    def _noting(self, method):
        @wraps(method)
        def noted(*arguments, **keywords):
            self.is_altered = True
            return method(*arguments, **keywords)

        return noted

    def is_reusable(self, url):
        return not self.is_altered and len(self.context.pages) == 1 and url in self.page.url

    def wipe(self, url):
        """Leaves the app first, as it saves its text on the way out."""
        self.page.mouse.move(0, 0)
        self.page.goto(f"{url}/_stcore/health")
        self.page.evaluate("localStorage.clear(); sessionStorage.clear()")
        motion = self.options.get("reduced_motion", "no-preference")
        self.page.emulate_media(media="null", reduced_motion=motion)
        self.context.clear_cookies()
        self.faults = []
