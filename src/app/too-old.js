// Runs before the app, in any browser, so it is written in ES5. Each probe came with the oldest version that we support.
(function () {
  var isChromeEnough = 'MathMLElement' in window;
  var isSafariEnough = 'DecompressionStream' in window;
  var isFirefoxEnough = !('mozInnerScreenX' in window) || 'toSorted' in Array.prototype;
  if (isChromeEnough && isSafariEnough && isFirefoxEnough) return;

  document.documentElement.setAttribute('data-too-old', '');
  window.onload = function () {
    var root = document.getElementById('root');
    root.style.cssText = 'max-width:36em;margin:3em auto;padding:0 1em;font:1.1em/1.5 sans-serif';
    root.innerHTML =
      '<h1>Tento prohlížeč je pro Kondici příliš starý</h1>' +
      '<p>Otevřete ji v prohlížeči Chrome nebo Edge od verze 109, Firefox od verze 115 nebo Safari od verze 16.4. ' +
      'Ve Windows 7 a 8.1 poslouží Chrome 109 nebo Firefox 115.</p>' +
      '<div lang="en"><h2>This browser is too old for Kondice</h2>' +
      '<p>Open it in Chrome or Edge from version 109, Firefox from 115 or Safari from 16.4. ' +
      'On Windows 7 and 8.1, Chrome 109 or Firefox 115 will do.</p></div>';
  };
})();
