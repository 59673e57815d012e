package gcpause

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCollectionPausesUntilTheEnd(t *testing.T) {
	assert.Equal(t, -1, debug.SetGCPercent(-1))
	End()
	assert.Equal(t, usual, debug.SetGCPercent(usual))
}
