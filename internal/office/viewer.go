package office

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
)

// pageWidth is in pixels, and sharp in a column of a dense screen.
const pageWidth = 1300

// viewer is the operator's document with its marks. It has no pages without a document.
type viewer struct {
	Pages []viewedPage
	// Name is "Ihr PDF", or says that the pages are our own.
	Name string
}

type viewedPage struct {
	Number, Width, Height int
	Source                string
	Marks                 []document.Box
	Duties                []viewedDuty
}

type viewedDuty struct {
	Box  document.Box
	Link string
	// First is set on a duty's first line.
	First bool
}

func (q *request) viewer(marks ...document.Passage) viewer {
	n := q.network
	if n.Copy == nil {
		return viewer{}
	}
	v := viewer{Name: "Ihr PDF"}
	if !n.Copy.IsPDF() {
		v.Name = "Ihr Text, hier gesetzt"
	}
	for i, size := range n.Copy.Pages {
		source := link("seite", "nr", strconv.Itoa(i+1), "v", n.CopyVersion())
		v.Pages = append(v.Pages, viewedPage{Number: i + 1, Width: int(size.Width), Height: int(size.Height), Source: source})
	}
	for _, passage := range marks {
		for _, box := range passage.Boxes {
			if page := &v.Pages[box.Page-1]; !slices.Contains(page.Marks, box) {
				page.Marks = append(page.Marks, box)
			}
		}
	}
	for number, duty := range n.Duties {
		for i, box := range duty.Boxes {
			shown := viewedDuty{box, link("unterlage", "pflicht", strconv.Itoa(number)), i == 0}
			if duty.Waiver == "" {
				v.Pages[box.Page-1].Duties = append(v.Pages[box.Page-1].Duties, shown)
			}
		}
	}
	return v
}

// drawPage does not wait its turn while it draws, so that the next statement comes at once.
func (o *Office) drawPage(w http.ResponseWriter, r *http.Request) {
	var own *document.Copy
	o.turn.Lock()
	if n := o.opened[r.PathValue("netz")]; n != nil && n.CopyVersion() == r.FormValue("v") {
		own = n.Copy
	}
	o.turn.Unlock()
	if own == nil {
		http.NotFound(w, r)
		return
	}
	number, _ := strconv.Atoi(r.FormValue("nr"))
	picture, err := own.PNG(number, pageWidth)
	if err != nil {
		http.Error(w, german.Error(err), http.StatusNotFound)
		return
	}
	kept(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(picture) })).ServeHTTP(w, r)
}

// passages finds lines as the files cite them.
func (q *request) passages(cited string) (found []document.Passage) {
	if q.network.Copy == nil {
		return nil
	}
	for _, written := range strings.FieldsFunc(cited, func(r rune) bool { return strings.ContainsRune(",;|", r) }) {
		var lines card.Lines
		if read, _ := fmt.Sscanf(strings.NewReplacer(" ", "", "–", "-").Replace(written), "%d-%d", &lines.From, &lines.To); read == 1 {
			lines.To = lines.From
		}
		found = append(found, q.network.Copy.Find(lines))
	}
	return found
}

// quotation tells a citation by its pages and words, since an operator has no line numbers.
func quotation(passages []document.Passage) string {
	const longest = 22
	var parts []string
	for _, passage := range passages {
		words := strings.Fields(passage.Text)
		if len(words) > longest {
			words = slices.Concat(words[:longest/2], []string{"…"}, words[len(words)-longest/2:])
		}
		if len(passage.Boxes) > 0 {
			parts = append(parts, fmt.Sprintf("Seite %d: „%s“", passage.Boxes[0].Page, strings.Join(words, " ")))
		} else {
			parts = append(parts, "Stelle nicht gefunden")
		}
	}
	return strings.Join(parts, "\n")
}

// mark answers a drag over the document with its citation. Keep holds the lines that it is added to.
func mark(q *request) error {
	var drag struct {
		From, To document.Point
		Keep     string
	}
	var answer struct {
		Lines   string         `json:"lines"`
		Quote   string         `json:"quote"`
		Boxes   []document.Box `json:"boxes"`
		Refusal string         `json:"refusal"`
	}
	if err := json.NewDecoder(q.Body).Decode(&drag); err != nil || q.network.Copy == nil {
		return document.NothingMarked
	}
	if ranges, err := q.network.Copy.Mark(drag.From, drag.To); err != nil {
		answer.Refusal = german.Error(err)
	} else {
		answer.Lines = strings.TrimPrefix(drag.Keep+", "+work.Ranges(ranges), ", ")
	}
	passages := q.passages(answer.Lines)
	for _, passage := range passages {
		answer.Boxes = append(answer.Boxes, passage.Boxes...)
	}
	answer.Quote = quotation(passages)
	q.w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(q.w).Encode(answer)
}
