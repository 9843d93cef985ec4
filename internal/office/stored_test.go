package office_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// A "Stimmt" is kept under a hash of the statement's words. If this fails after a rewording, operators would lose their
// approvals: migrate the state, and never change the sample.
func TestAFolderOfTheFirstOfficeOpensWithAllItsWork(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "probe")
	if err := os.CopyFS(folder, os.DirFS("testdata/folder-1/probe")); err != nil {
		t.Fatal(err)
	}
	before, p := filesOf(folder), enter(t, folder)
	p.open("gegenlesen").expect("54 von 55 bestätigt", "Offen sind noch Ihre Fragen", "Posteingang (4)")
	p.open(look).expect("Gilt das auch im Winter?")
	p.open("anlagen").follow("Antworten ändern").expect("Vierkant")
	if got := approved(folder); !slices.Equal(got, []string{"bue-9", "network.yaml", "weiche-1"}) || !maps.Equal(before, filesOf(folder)) {
		t.Errorf("approved are %v, or opening has changed a file", got)
	}
}
