// This runs before anything is painted, and in any browser at all, so it keeps to ES5.
(function () {
  var app = document.querySelector(".app");
  var theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  var isPresenting = /[#&]present=1(&|$)/.test(location.hash);
  try {
    theme = JSON.parse(localStorage.getItem("tlviz theme")) || theme;
    isPresenting = isPresenting || sessionStorage.getItem("tlviz presenting") === "true";
    if (localStorage.getItem("tlviz welcomed")) app.className += " welcomed";
  } catch (_) {}
  if (/[#&]embed=1(&|$)/.test(location.hash)) {
    // A figure cannot see its host's theme, and most notes are light, whatever the reader's system.
    theme = /[#&]theme=dark(&|$)/.test(location.hash) ? "dark" : "light";
    isPresenting = false;
    app.className += " embed";
    app.hidden = true; // the sample is not the figure
  }
  if (isPresenting) app.className += " presenting";
  // The sample shows its answer, which may be the one that this link holds back.
  if (isPresenting || /[#&](step|hide)=/.test(location.hash)) app.className += " veiled";
  if (theme === "dark") app.className += " dark";
  app.dataset.screen = matchMedia("(max-width: 760px)").matches ? "narrow" : "wide";
  if (app.dataset.screen === "narrow") app.className += " unfitted";

  var isModern =
    HTMLScriptElement.supports &&
    HTMLScriptElement.supports("importmap") &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("color", "color-mix(in srgb, red, red)") &&
    "inert" in HTMLElement.prototype;
  if (!isModern) {
    app.setAttribute("data-old", "");
    addEventListener("DOMContentLoaded", function () {
      app.querySelector(".starting").hidden = true;
      app.querySelector(".page").hidden = app.hidden;
      app.hidden = false;
      app.querySelector(".offline").textContent =
        "This browser is too old for tlviz, so this is only a picture. " +
        "It needs Chrome or Edge 112, Firefox 121, or Safari 16.4 (iOS 16.4).";
    });
  } else if (JSON.parse(app.dataset.own).indexOf(location.hash.slice(1)) < 0) {
    app.className += " elsewhere"; // the address names something other than what is in the HTML
  }
})();
