// Package officetest uses the office in real Chromium, by the words on its pages, as an operator would.
package officetest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"ortskunde/internal/desk/document/documenttest"
	"ortskunde/internal/office"
)

// patience only ends a test that hangs.
const patience = 5 * time.Minute

// Start serves an office until the test ends.
func Start(t testing.TB, home string) *office.Office {
	t.Helper()
	server, err := office.Listen(home)
	if err != nil {
		t.Fatal(err)
	}
	go func() { _ = server.Serve() }()
	t.Cleanup(func() { _ = server.Close() })
	return server
}

// Browser is one tab. With ORTSKUNDE_SHOTS set, it leaves pictures in that folder.
type Browser struct {
	t     testing.TB
	tab   context.Context
	shots int
}

// NewBrowser skips the test unless scripts/e2e-office runs it.
func NewBrowser(t testing.TB) *Browser {
	t.Helper()
	if os.Getenv("ORTSKUNDE_BROWSER") == "" {
		t.Skip("skipped: this needs Chromium, and scripts/e2e-office runs it")
	}
	// No name resolves, so a page that needed the internet would fail.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox, chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	program, quit := chromedp.NewExecAllocator(context.Background(), options...)
	tab, closeTab := chromedp.NewContext(program)
	t.Cleanup(func() { closeTab(); quit() })
	if err := chromedp.Do(tab, chromedp.EmulateViewport(1366, 680)); err != nil {
		t.Fatal(err)
	}
	return &Browser{t: t, tab: tab}
}

func (b *Browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.tab, patience)
	defer cancel()
	if err := chromedp.Do(ctx, actions...); err != nil {
		b.t.Fatalf("%v, on:\n%s", err, b.Text())
	}
}

// find gives the visible element of a kind whose words begin with these, the exact ones first.
const find = `const find = (kind, words) => {
	const named = e => (e.getAttribute('aria-label') || e.innerText).replace(/^\+ | \*$/g, '').trim();
	const shown = [...document.querySelectorAll(kind)].filter(e => e.checkVisibility());
	const found = shown.find(e => named(e) === words) ?? shown.find(e => named(e).startsWith(words));
	if (!found) throw Error('nothing is labelled ' + words);
	found.scrollIntoView({block: 'center'});
	return found;
};
const control = words => { const e = find('label, select[aria-label], input[aria-label]', words); return e.control ?? e.parentElement.querySelector('select') ?? e; };`

// ask gives up on a page that does not answer, as one does behind a dialog.
func ask[T string | bool | []float64](b *Browser, script string) (T, error) {
	ctx, cancel := context.WithTimeout(b.tab, time.Minute)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[T](script))
}

func evaluate[T string | bool | []float64](b *Browser, script string, words ...string) T {
	b.t.Helper()
	arguments, _ := json.Marshal(append([]string{}, words...))
	value, err := ask[T](b, fmt.Sprintf("((...words) => { %s %s })(...%s)", find, script, arguments))
	if err != nil {
		b.t.Fatalf("%v, on:\n%s", err, b.Text())
	}
	return value
}

func (b *Browser) await(condition string) {
	b.t.Helper()
	for end := time.Now().Add(patience); time.Now().Before(end); time.Sleep(10 * time.Millisecond) {
		// While a page is being replaced, nothing can be asked of it.
		if holds, err := ask[bool](b, condition); err == nil && holds {
			return
		}
	}
	b.t.Fatalf("%s never held, on:\n%s", condition, b.Text())
}

// leaving reads a statement to its end, and waits for the page that an action leads to.
func (b *Browser) leaving(action func()) {
	b.t.Helper()
	evaluate[bool](b, `document.querySelector('#verdict .scroll')?.scrollBy(0, 1e6); return window.left = true`)
	action()
	b.await(`!window.left && performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd > 0`)
}

// Open goes to an address.
func (b *Browser) Open(address string) { b.do(chromedp.Navigate(address)) }

// Back is the browser's own button. The page is not asked whether it may be left.
func (b *Browser) Back() {
	b.t.Helper()
	b.leaving(func() { evaluate[bool](b, `sent = true; history.back(); return true`) })
	b.await(`document.readyState === 'complete'`)
}

// Value is what a field holds.
func (b *Browser) Value(label string) string {
	return evaluate[string](b, `return control(words[0]).value`, label)
}

// Text is all that the page says.
func (b *Browser) Text() string {
	text, _ := ask[string](b, `document.body.innerText`)
	return text
}

// Shows reports whether the page says these words.
func (b *Browser) Shows(words string) bool {
	return strings.Contains(strings.Join(strings.Fields(b.Text()), " "), words)
}

// Expect fails unless the page says all of these.
func (b *Browser) Expect(all ...string) {
	b.t.Helper()
	for _, words := range all {
		if !b.Shows(words) {
			b.Shot()
			b.t.Fatalf("the page lacks %q:\n%s", words, b.Text())
		}
	}
}

// Click presses a link, a button or a label with the mouse.
func (b *Browser) Click(label string) {
	b.t.Helper()
	at := evaluate[[]float64](b, `const e = find('a, button, summary, label', words[0]), box = e.getClientRects()[0];
		const stays = e.matches('summary, label, [type=button]') || document.getElementById(e.dataset.opens)?.hidden;
		return [box.left + box.width / 2, box.top + box.height / 2, stays ? 1 : 0]`, label)
	if click := func() { b.do(chromedp.MouseClickXY(at[0], at[1])) }; at[2] == 1 {
		click()
	} else {
		b.leaving(click)
	}
}

// Press presses a key that leads to another page.
func (b *Browser) Press(key string) {
	b.t.Helper()
	b.leaving(func() { b.Type(key) })
}

// Type presses keys.
func (b *Browser) Type(keys string) { b.do(chromedp.KeyEvent(keys)) }

// Fill types into a field, picks from a list, or drops the file with this path.
func (b *Browser) Fill(label, value string) {
	b.t.Helper()
	kind := evaluate[string](b, `const e = control(words[0]);
		document.querySelector('[data-filled]')?.removeAttribute('data-filled');
		e.dataset.filled = '';
		e.focus();
		e.select?.();
		return e.type + (e.closest('.drop, [data-refresh]') ? ' that sends' : '')`, label)
	action := func() { b.Type(value) }
	switch {
	case strings.HasPrefix(kind, "file"):
		path, _ := filepath.Abs(value)
		action = func() { b.do(chromedp.SetUploadFiles("[data-filled]", []string{path})) }
	case strings.HasPrefix(kind, "select"):
		action = func() {
			evaluate[bool](b, `const e = document.querySelector('[data-filled]');
				e.value = [...e.options].find(option => option.text.startsWith(words[0])).value;
				return e.dispatchEvent(new Event('change', {bubbles: true}))`, value)
		}
	}
	if strings.HasSuffix(kind, "sends") {
		b.leaving(action)
	} else {
		action()
	}
}

// Mark drags the mouse over the document, from one word to another, and waits for the citation.
func (b *Browser) Mark(from, to documenttest.Word) {
	b.t.Helper()
	at := evaluate[[]float64](b, fmt.Sprintf(`const box = number => document.querySelector('[data-page="' + number + '"]').getBoundingClientRect();
		const point = (page, x, y) => [box(page).left + x * box(page).width, box(page).top + y * box(page).height];
		document.querySelector('.viewer').scrollTop += point(%[1]d, %[2]f, %[3]f)[1] - 300;
		document.querySelector('.citation.active .quote').textContent = '';
		return [...point(%[1]d, %[2]f, %[3]f), ...point(%[4]d, %[5]f, %[6]f)]`, from.Page, from.X, from.Y, to.Page, to.X, to.Y))
	b.do(chromedp.DragAndDropXY(at[0], at[1], at[2], at[3]))
	b.await(`document.querySelector('.citation.active .quote').textContent !== '' || document.querySelector('.citation .error') !== null`)
}

// ClickPlan clicks into the Lageplan, at shares of its width and height.
func (b *Browser) ClickPlan(x, y float64) {
	b.t.Helper()
	b.await(`document.querySelector('.plan img').naturalWidth > 0`)
	box := evaluate[[]float64](b, `const box = document.querySelector('.plan img').getBoundingClientRect(); return [box.left, box.top, box.width, box.height]`)
	b.leaving(func() { b.do(chromedp.MouseClickXY(box[0]+x*box[2], box[1]+y*box[3])) })
}

// Shot keeps a picture of the page, once the document's pages in view are drawn.
func (b *Browser) Shot() {
	b.t.Helper()
	dir := os.Getenv("ORTSKUNDE_SHOTS")
	if dir == "" {
		return
	}
	b.await(`[...document.images].every(i => i.complete || i.getBoundingClientRect().top > innerHeight || i.getBoundingClientRect().bottom < 0)`)
	picture, err := chromedp.Run(b.tab, chromedp.CaptureScreenshot())
	if b.shots++; err == nil {
		err = os.WriteFile(filepath.Join(dir, fmt.Sprintf("%.12s-%02d.png", strings.TrimPrefix(b.t.Name(), "Test"), b.shots)), picture, 0o644)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}
