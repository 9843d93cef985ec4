'use strict';
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const one = (selector, within = document) => within.querySelector(selector);

// Slow work shows a progress bar.
function showBusy(element) {
  if (!element.dataset.busy) return;
  one('#busy p').textContent = element.dataset.busy;
  one('#busy').showModal();
}
addEventListener('pageshow', () => one('#busy').close());
all('a[data-busy]').forEach(link => link.addEventListener('click', () => showBusy(link)));
all('[data-back]').forEach(button => button.addEventListener('click', () => history.back()));

// Back brings a form as it was left. By itself a browser forgets what was marked, and sends a refused form again.
const remembered = () => all('[data-guard] :is(textarea, select, [data-lines], .quote)');
const propertyOf = element => element.matches('.quote') ? 'textContent' : 'value';
function remember() {
  history.replaceState(remembered().map(element => element[propertyOf(element)]), '', location.href);
}
addEventListener('pageshow', () => {
  if (performance.getEntriesByType('navigation')[0].type === 'back_forward' && history.state?.length === remembered().length) {
    remembered().forEach((element, i) => { element[propertyOf(element)] = history.state[i]; });
  }
});
if (one('.banner.danger')) remember();
one('[data-guard]')?.addEventListener('change', remember);

// What was typed is not left behind without a question.
let unsaved = Boolean(one('.banner.danger') && one('[data-guard]'));
one('[data-guard]')?.addEventListener('input', () => { unsaved = true; });
one('[data-discard]')?.addEventListener('click', () => { unsaved = false; });
// A key that lands between sending and leaving must not ask whether to leave.
let sent = false;
addEventListener('beforeunload', event => unsaved && !sent && event.preventDefault());
addEventListener('pageshow', () => { sent = false; });
addEventListener('submit', event => {
  sent = true;
  showBusy(event.target);
});

all('[data-refresh]').forEach(form => form.addEventListener('change', () => form.requestSubmit()));
all('.drop input').forEach(input => input.addEventListener('change', () => {
  const tooLarge = [...input.files].reduce((size, file) => size + file.size, 0) > input.dataset.limit * 2 ** 20;
  input.setCustomValidity(tooLarge ? `Die Datei ist größer als ${input.dataset.limit} MB. Bitte verkleinern.` : '');
  if (input.files.length) input.form.requestSubmit();
}));
// A file that misses its field would replace the page.
for (const type of ['dragover', 'drop']) addEventListener(type, event => event.target.type !== 'file' && event.preventDefault());

// A list of choices always has an empty line at its end.
all('.field.choices, .field.pairs').forEach(field => field.addEventListener('change', () => {
  const last = all('.line', field).at(-1);
  if (!all('[name]', last).some(input => input.value)) return;
  const next = last.cloneNode(true);
  all('[name]', next).forEach(input => { input.value = ''; });
  last.after(next);
}));

all('[data-opens]').forEach(button => button.addEventListener('click', event => {
  const box = document.getElementById(button.dataset.opens);
  if (!box.hidden) return;
  event.preventDefault();
  box.hidden = false;
  one('textarea', box).focus();
}));

// "Stimmt" confirms only what has been in view, so on a long statement it first shows the rest.
one('[value=stimmt]')?.addEventListener('click', event => {
  const statement = one('#verdict .scroll');
  if (statement.scrollHeight - statement.scrollTop - statement.clientHeight < 30) return;
  event.preventDefault();
  statement.scrollTop += statement.clientHeight - 40;
});

addEventListener('keydown', event => {
  const target = event.target;
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (event.key === 'Enter' && !event.shiftKey && target.matches('[data-line], #question textarea')) {
    event.preventDefault();
    target.form.requestSubmit(target.name === 'frage' ? one('[value=frage]') : undefined);
  }
  if (target.matches('input, textarea, select') || event.key === 'Enter' && target.matches('a, button, summary')) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const control = all('[data-key]').find(element => element.dataset.key.split(' ').includes(key));
  if (!control) return;
  event.preventDefault();
  // A key that is held down must not confirm what nobody has read.
  if (!event.repeat) control.click();
});

// The document scrolls to the passage, and from there to each further one.
const viewer = one('.viewer');
function passagesOutOfView() {
  const view = viewer.getBoundingClientRect();
  return all('.mark').filter(mark => mark.getBoundingClientRect().bottom > view.bottom || mark.getBoundingClientRect().top < view.top);
}
function showMark(mark) {
  viewer.scrollTop += mark.getBoundingClientRect().top - viewer.getBoundingClientRect().top - viewer.clientHeight / 4;
}
function zoom(on) {
  const share = viewer.scrollTop / viewer.scrollHeight;
  one('.zoom')?.setAttribute('aria-pressed', sessionStorage.zoomed = on);
  viewer.scrollTo((viewer.scrollWidth - viewer.clientWidth) / 2, share * viewer.scrollHeight);
}
if (viewer) {
  zoom(sessionStorage.zoomed === 'true');
  one('.zoom')?.addEventListener('click', event => {
    zoom(sessionStorage.zoomed !== 'true');
    if (passagesOutOfView().length) showMark(one('.mark'));
    event.target.blur();
  });
  // The page stays still while the next passage is in view already.
  viewer.scrollTop = sessionStorage.viewerTop ?? 0;
  if (passagesOutOfView().length) showMark(one('.mark'));
  addEventListener('pagehide', () => { sessionStorage.viewerTop = viewer.scrollTop; });
  const further = one('[data-next-mark]');
  if (further) further.hidden = !passagesOutOfView().length;
  further?.addEventListener('click', () => {
    showMark(passagesOutOfView().find(mark => mark.getBoundingClientRect().top > viewer.getBoundingClientRect().top) ?? one('.mark'));
    further.blur();
  });
}
one('.groups > [aria-current]')?.scrollIntoView({ block: 'center' });
one('.wrong')?.scrollIntoView({ block: 'center' });

// Dragging over the document fills the citation that is active.
function activate(field, adding) {
  all('.citation').forEach(other => other.classList.remove('active', 'adding'));
  field.classList.add(...(adding ? ['active', 'adding'] : ['active']));
  viewer.classList.add('marking');
}
function cite(field, { lines, quote, boxes }) {
  one('[data-lines]', field).value = lines;
  one('.quote', field).textContent = quote;
  all('.mark').forEach(mark => mark.remove());
  for (const box of boxes) drawBox('mark', box);
  unsaved = true;
  remember();
}
function drawBox(kind, { page, left, top, right, bottom }) {
  const box = document.createElement('i');
  box.className = kind;
  Object.assign(box.style, { left: `${100 * left}%`, top: `${100 * top}%`, width: `${100 * (right - left)}%`, height: `${100 * (bottom - top)}%` });
  one(`[data-page="${page}"]`).append(box);
}
function pointOf(event) {
  const page = all('.page').findLast(page => page.getBoundingClientRect().top <= event.clientY) ?? one('.page');
  const box = page.getBoundingClientRect();
  return { page: Number(page.dataset.page), x: (event.clientX - box.left) / box.width, y: (event.clientY - box.top) / box.height };
}
async function finishMark(from, to) {
  const field = one('.citation.active');
  const keep = field.classList.contains('adding') ? one('[data-lines]', field).value : '';
  const answer = await fetch('markieren', { method: 'POST', body: JSON.stringify({ from, to, keep }) }).then(response => response.json())
    .catch(() => ({ refusal: 'Das Büro antwortet nicht. Läuft das Programm noch?' }));
  all('.error', field).forEach(error => error.remove());
  field.classList.toggle('wrong', Boolean(answer.refusal));
  if (answer.refusal) field.append(Object.assign(document.createElement('p'), { className: 'error', textContent: answer.refusal }));
  else cite(field, answer);
  field.scrollIntoView({ block: 'nearest' });
}
if (one('.citation') && one('.page')) {
  activate(one('.citation'));
  all('[data-mark]').forEach(button => button.addEventListener('click', () => {
    const field = button.closest('.citation');
    activate(field, button.dataset.mark === 'add');
    if (button.dataset.mark === 'clear') cite(field, { lines: '', quote: '', boxes: [] });
  }));
  let from;
  viewer.addEventListener('pointerdown', event => {
    if (event.button === 0 && event.target.matches('.page img')) from = pointOf(event);
  });
  addEventListener('pointermove', event => {
    if (!from) return;
    const to = pointOf(event);
    one('.drag')?.remove();
    const [top, bottom] = to.page === from.page ? [Math.min(from.y, to.y), Math.max(from.y, to.y)] : [0, Math.min(to.y, 1)];
    drawBox('drag', { page: to.page, left: 0.05, right: 0.95, top: top - 0.006, bottom: bottom + 0.006 });
  });
  addEventListener('pointerup', event => {
    one('.drag')?.remove();
    if (from) finishMark(from, pointOf(event));
    from = undefined;
  });
}

one('.plan img')?.addEventListener('click', event => {
  const form = one('#pin');
  form.elements.x.value = 100 * event.offsetX / event.target.clientWidth;
  form.elements.y.value = 100 * event.offsetY / event.target.clientHeight;
  form.requestSubmit();
});
