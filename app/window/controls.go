package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// manners are what all controls add to Fyne's: they report the focus, and pass Enter and Escape to the window.
type manners struct {
	window  *window
	onFocus func()
}

func (m *manners) focused() {
	if m.onFocus != nil {
		m.onFocus()
	}
}

func isEnter(key *fyne.KeyEvent) bool { return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter }

// entry is a line of text.
type entry struct {
	widget.Entry
	manners
	quiet bool
}

func (w *window) newEntry(changed func(string)) *entry {
	e := &entry{manners: manners{window: w}}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.OnChanged = func(text string) {
		if !e.quiet && changed != nil {
			changed(text)
		}
	}
	e.ExtendBaseWidget(e)
	return e
}

// show sets the text without reporting a change.
func (e *entry) show(text string) {
	if e.Text != text {
		e.quiet = true
		e.SetText(text)
		e.quiet = false
	}
}

// FocusGained selects the text, so that typing after Tab replaces it.
func (e *entry) FocusGained() {
	e.Entry.FocusGained()
	if !e.window.isFocused(e) {
		e.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	e.focused()
}

func (e *entry) TypedKey(key *fyne.KeyEvent) {
	if !e.window.handleKey(key) {
		e.Entry.TypedKey(key)
	}
}

// TappedSecondary replaces Fyne's menu, which knows only the system's language.
func (e *entry) TappedSecondary(event *fyne.PointEvent) {
	w, clipboard := e.window, e.window.app.Clipboard()
	item := func(key string, shortcut fyne.Shortcut) *fyne.MenuItem {
		return fyne.NewMenuItem(w.t(key), func() { e.TypedShortcut(shortcut) })
	}
	w.popUpMenu(event.AbsolutePosition,
		item("action.cut", &fyne.ShortcutCut{Clipboard: clipboard}), item("action.copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		item("action.paste", &fyne.ShortcutPaste{Clipboard: clipboard}), item("action.select_all", &fyne.ShortcutSelectAll{}))
}

// tick is a check box.
type tick struct {
	widget.Check
	manners
}

func (w *window) newTick(text string, changed func(bool)) *tick {
	t := &tick{manners: manners{window: w}}
	t.Text, t.OnChanged = text, changed
	t.ExtendBaseWidget(t)
	return t
}

// show sets the box without reporting a change.
func (t *tick) show(on bool) {
	if t.Checked != on {
		t.Checked = on
		t.Refresh()
	}
}

func (t *tick) FocusGained() {
	t.Check.FocusGained()
	t.focused()
}

func (t *tick) TypedKey(key *fyne.KeyEvent) { t.window.handleKey(key) }

// tabs is a row of buttons of which one is chosen.
type tabs struct {
	*fyne.Container
	window  *window
	buttons []*button
	chosen  func(int)
}

func (t *tabs) show(titles []string, current int) {
	for len(t.buttons) < len(titles) {
		i := len(t.buttons)
		t.buttons = append(t.buttons, t.window.newTool("", nil, func() { t.chosen(i) }))
		t.Add(t.buttons[i])
	}
	changed := false
	for i, b := range t.buttons {
		changed = setShown(b, i < len(titles)) || changed
		importance := widget.LowImportance
		if i == current {
			importance = widget.HighImportance
		}
		if i < len(titles) && (b.Text != titles[i] || b.Importance != importance) {
			b.Text, b.Importance, changed = titles[i], importance, true
			b.Refresh()
		}
	}
	if changed {
		relayout(t.Container)
	}
}
