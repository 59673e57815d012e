package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"corbel/assets"
	"corbel/design/calc"
	"corbel/drawing"
)

func TestEveryMessageIsWholeInEveryLanguage(t *testing.T) {
	entries, err := indexLines(assets.Messages)
	require.NoError(t, err)
	placeholders := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(text, -1))))
	}
	for key, line := range entries {
		texts, err := decode(key, line)
		require.NoError(t, err)
		for i, l := range Languages() {
			assert.Equal(t, placeholders(texts[0]), placeholders(texts[i]), "%s in %s", key, l)
			text, ok := l.Message(key, slices.Repeat([]string{"x"}, 10))
			assert.True(t, ok && text != "" && !strings.ContainsAny(text, "${}"), "%s in %s: %s", key, l, text)
			plain := strings.ReplaceAll(drawing.Plain(text), "\n", " ")
			assert.Equal(t, plain, drawing.Printable(drawing.Printable(plain, false), true), "the font lacks a sign of %s in %s", key, l)
		}
	}
}

// TestEveryKeyInTheCodeIsInTheCatalogue finds the messages that no other test happens to reach.
func TestEveryKeyInTheCodeIsInTheCatalogue(t *testing.T) {
	entries, err := indexLines(assets.Messages)
	require.NoError(t, err)
	namespaces := map[string]bool{}
	for key := range entries {
		namespaces[strings.Split(key, ".")[0]] = true
	}
	looksLikeKey, checked := regexp.MustCompile(`^([a-z][a-z0-9-]*)\.[a-zA-Z][\w.-]*[a-zA-Z0-9]$`), 0
	require.NoError(t, filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		ast.Inspect(file, func(n ast.Node) bool {
			if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				key, _ := strconv.Unquote(literal.Value)
				if match := looksLikeKey.FindStringSubmatch(key); match != nil && namespaces[match[1]] {
					checked++
					assert.NotEmpty(t, entries[key], "%s names %s", path, key)
				}
			}
			return true
		})
		return err
	}))
	assert.Greater(t, checked, 300)
}

func TestFaultyCatalogueLinesAreNamed(t *testing.T) {
	for _, content := range []string{"a = [\"x\"]", "\"a\" = [\"x\"]\n\"a\" = [\"y\"]", "\"a\" = [\n  \"x\",\n]"} {
		_, err := indexLines(fstest.MapFS{"messages/faulty.toml": {Data: []byte(content)}})
		assert.ErrorContains(t, err, "faulty.toml", content)
	}
	for _, line := range []string{`"a" = ["x", "y"]`, `"a" = ["x"`, `"a" = "x"`} {
		_, err := decode("a", line)
		assert.ErrorContains(t, err, `message "a"`, line)
	}
}

func TestMessagesAreDecodedByManyGoroutinesAtOnce(t *testing.T) {
	fresh := Dutch.newCatalogue()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for key := range builtInLines() {
				_, ok := fresh.message(key, slices.Repeat([]string{"x"}, 10))
				assert.True(t, ok, key)
			}
		})
	}
	group.Wait()
}

func TestUsersTextIsNoTemplate(t *testing.T) {
	assert.Equal(t, "There is no position {0} {{.}} $x$ <b>.", English.Plain(calc.T("link.no_position", calc.Literal("{0} {{.}} $x$ <b>"))))
}

func TestLanguageOfTheEnvironment(t *testing.T) {
	for tag, want := range map[string]Language{"nl_BE.UTF-8": Dutch, "en_US": English, "C.UTF-8": German, "": German, "it_IT": English} {
		t.Setenv("LC_ALL", "")
		t.Setenv("LC_MESSAGES", "")
		t.Setenv("LANG", tag)
		assert.Equal(t, want, FromEnvironment(), tag)
	}
}
