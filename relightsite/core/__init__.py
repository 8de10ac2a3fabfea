"""What every other part needs: errors, safe file writes, typed text, progress and limits."""
