package cli

import (
	"path/filepath"

	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/starter"
)

type schemaCommand struct {
	forceFlag
	Kind   authoring.FileKind `arg:"" optional:"" default:"card" enum:"card,network,findings,route,template,rules,stretches" help:"The kind of file whose schema is printed: ${enum}."`
	Output string             `short:"o" help:"Write all schemas into this network's folder schema/ instead." placeholder:"DIR"`
}

func (schemaCommand) Help() string { return examples("schema -o hafen", "schema network") }

func (c schemaCommand) Run(d *desk) error {
	if c.Output != "" {
		return c.writeAll(d)
	}
	text, err := c.Kind.Schema()
	d.printf("%s", text)
	return err
}

func (c schemaCommand) writeAll(d *desk) error {
	for _, kind := range authoring.FileKinds {
		if err := c.mayReplace(filepath.Join(c.Output, kind.SchemaFile()), "schema", holds(kind.IsSchema)); err != nil {
			return err
		}
	}
	if err := starter.Schemas(c.Output); err != nil {
		return err
	}
	d.printf("%s: %d schemas written\n", filepath.Join(c.Output, authoring.SchemaFolder), len(authoring.FileKinds))
	return nil
}
