note
	model: history

deferred class CELL [G]

feature

	history: MML_SEQUENCE [G]

	item: G

invariant
	not history.is_empty
	item = history.last

end
