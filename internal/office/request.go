package office

import (
	"bytes"
	"errors"
	"fmt"
	"html/template"
	"io"
	"net/http"
	"net/url"
	"path"
	"slices"

	"ortskunde/internal/desk/document"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
	"ortskunde/internal/wording"
)

// request is one visit. Its network is nil on the start page.
type request struct {
	*http.Request
	w       http.ResponseWriter
	office  *Office
	network *opened
	// refusal stands on top of the page, which then keeps what was typed.
	refusal string
}

// notice is shown once, on the next page.
type notice struct {
	Text     string
	Undoable bool
}

func (o *Office) inTurn(serve func(*request) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		q := &request{Request: r, w: w, office: o}
		// An upload is held in memory, and is received before it keeps other tabs waiting.
		err := r.ParseMultipartForm(maxUpload)
		if tooLarge := new(http.MaxBytesError); errors.As(err, &tooLarge) {
			err = german.Refusal(fmt.Sprintf("Die Datei ist größer als %d MB. Bitte nur den Teil für dieses Netz speichern.", maxUpload>>20-1))
		} else if errors.Is(err, http.ErrNotMultipart) {
			err = nil
		}
		o.turn.Lock()
		defer o.turn.Unlock()
		if err == nil {
			err = q.openNetwork()
		}
		if err == nil {
			err = serve(q)
		}
		if err != nil {
			q.refuse(err)
		}
	})
}

func (q *request) openNetwork() error {
	handle := q.PathValue("netz")
	if handle == "" {
		return nil
	}
	network := q.office.opened[handle]
	if network == nil {
		q.office.openHome()
		if network = q.office.opened[handle]; network == nil {
			return errNoPage
		}
	}
	if err := network.Refresh(); err != nil {
		return err
	}
	q.network = network
	return nil
}

func (q *request) refuse(err error) {
	if errors.Is(err, errNoPage) {
		q.w.Header().Set("Content-Type", "text/html; charset=utf-8")
		q.w.WriteHeader(http.StatusNotFound)
	}
	q.refusal = german.Error(err)
	if err := render(q, "refusal", "", struct{}{}); err != nil {
		http.Error(q.w, q.refusal, http.StatusInternalServerError)
	}
}

// again shows a page once more, with why its form was refused.
func (q *request) again(err error, show func(*request) error) error {
	q.refusal = german.Error(err)
	if q.network != nil {
		if err := q.network.Refresh(); err != nil {
			return err
		}
	}
	return show(q)
}

// goTo leads to a page of the network. The pairs are its query.
func (q *request) goTo(page string, pairs ...string) error {
	q.w.Header().Set("Location", q.office.root()+"netz/"+url.PathEscape(q.PathValue("netz"))+"/"+link(page, pairs...))
	q.w.WriteHeader(http.StatusSeeOther)
	return nil
}

func link(page string, pairs ...string) string {
	query := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			query.Add(pair[0], pair[1])
		}
	}
	return page + wording.Prefixed("?", query.Encode())
}

func (q *request) tell(format string, args ...any) {
	q.network.notice = notice{Text: fmt.Sprintf(format, args...)}
}

// upload is a file that was dropped in.
type upload struct {
	name    string
	content []byte
}

func (q *request) uploads(field string) (all []upload, err error) {
	if q.MultipartForm == nil || len(q.MultipartForm.File[field]) == 0 {
		return nil, german.Refusal("Es ist keine Datei gewählt.")
	}
	for _, header := range q.MultipartForm.File[field] {
		file, err := header.Open()
		if err != nil {
			return nil, err
		}
		content, err := io.ReadAll(file)
		if err = errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
		all = append(all, upload{path.Base(header.Filename), content})
	}
	return all, nil
}

// tab names a page in the bar.
type tab string

const (
	copyTab          tab = "unterlage"
	installationsTab tab = "anlagen"
	readingTab       tab = "gegenlesen"
	inboxTab         tab = "posteingang"
	publishTab       tab = "veroeffentlichen"
)

// frame is what stands around every page.
type frame struct {
	Root, Network, Refusal         string
	Tab                            tab
	Notice                         notice
	Letters, Confirmed, Statements int
}

var pages = template.Must(template.New("").Funcs(template.FuncMap{
	"link":    link,
	"dotted":  wording.Dotted,
	"count":   counted,
	"percent": func(share float32) float32 { return 100 * share },
	"place": func(b document.Box) template.CSS {
		return template.CSS(fmt.Sprintf("left:%.2f%%;top:%.2f%%;width:%.2f%%;height:%.2f%%", 100*b.Left, 100*b.Top, 100*(b.Right-b.Left), 100*(b.Bottom-b.Top)))
	},
}).ParseFS(files, "pages/*.html"))

func counted(number int, one, several string) string {
	if number == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", number, several)
}

func render[T any](q *request, name string, at tab, content T) error {
	around := frame{Root: q.office.root(), Tab: at, Refusal: q.refusal}
	if n := q.network; n != nil {
		if around.Network = n.Content.Network.Name; len(n.Content.Installations) > len(n.Drafts) {
			around.Statements = len(n.Readings)
		}
		around.Notice, n.notice = n.notice, notice{}
		for _, reading := range n.Readings {
			if reading.Standing == work.Confirmed {
				around.Confirmed++
			}
		}
		letters, _ := n.Inbox() // the inbox itself says what is wrong with it
		for _, letter := range letters {
			if letter.Decision == "" {
				around.Letters++
			}
		}
	}
	var page bytes.Buffer
	if err := errors.Join(pages.ExecuteTemplate(&page, "top", around), pages.ExecuteTemplate(&page, name, content)); err != nil {
		return err
	}
	q.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	if q.refusal != "" && q.Method == http.MethodPost {
		q.w.WriteHeader(http.StatusUnprocessableEntity)
	}
	_, _ = page.WriteTo(q.w) // the browser has gone
	return nil
}
