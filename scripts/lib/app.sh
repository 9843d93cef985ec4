# shellcheck shell=bash disable=SC2034
# Sourced from the top level by the scripts that package the app: its name, version and licences.

fail() {
	echo "${0##*/}: $*" >&2
	exit 1
}

app_detail() {
	sed -n -E "s/^ *$1 *= *\"?([^\"]*)\"? *\$/\1/p" FyneApp.toml | grep . || fail "FyneApp.toml has no $1"
}
APP_ID=$(app_detail ID)
APP_NAME=$(app_detail Name)
APP_ICON=$(app_detail Icon)
APP_VERSION=$(app_detail Version)
APP_BUILD=$(app_detail Build)

# write_metadata DIR writes DIR/overlay.json for go build. It does what `fyne package` does, without writing into the source tree.
write_metadata() {
	cat >"$1/metadata.go" <<GO
package main

import (
	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
)

func init() {
	fyneapp.SetMetadata(fyne.AppMetadata{
		ID: "$APP_ID", Name: "$APP_NAME", Version: "$APP_VERSION", Build: $APP_BUILD,
		Release: true, Migrations: map[string]bool{"fyneDo": true},
	})
}
GO
	echo "{\"Replace\": {\"app/ortskunde/fyne_metadata_init.go\": \"$1/metadata.go\"}}" >"$1/overlay.json"
}

# print_licences takes the arguments of go build. It fails on a module without a licence.
print_licences() {
	local module dir files file listed
	listed=$(go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}' "$@")
	section() { printf '\n\n======== %s\n\n' "$1"; }
	echo "$APP_NAME $APP_VERSION contains the following works, each under its own licence. SQLite is in the public domain."
	section "The typeface"
	cat assets/fonts/NOTICE.txt assets/fonts/OFL.txt
	section "The Go fonts, for Cyrillic and Greek letters on paper"
	cat "$(go list -m -f '{{.Dir}}' golang.org/x/image)/font/gofont/ttfs/README"
	section "Go"
	cat "$(go env GOROOT)/LICENSE" 2>/dev/null || cat "$(go list -m -f '{{.Dir}}' golang.org/x/text)/LICENSE"
	if grep -qx ortskunde/internal/desk/authoring <<<"$(go list -deps "$@")"; then
		section "Area codes from the metadata of libphonenumber"
		cat /usr/share/common-licenses/Apache-2.0
	fi
	if grep -q go-pdfium <<<"$listed"; then
		section "PDFium, by the PDFium Authors, as go-pdfium bundles it"
		cat scripts/lib/pdfium-licences.txt
	fi
	while read -r module dir; do
		files=$(cd "$dir" && find . -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
			! -name '*.go' ! -path '*/testdata/*' ! -path '*/cmd/*' | sort)
		[[ $files ]] || fail "$module has no licence file"
		while read -r file; do
			section "$module: ${file#./}"
			cat "$dir/$file"
		done <<<"$files"
	done < <(sort -u <<<"$listed" | grep .)
}
