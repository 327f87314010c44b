class SHELF
create make
feature
	m: detachable METER

	make
		do create m
		ensure m = Void or m /= Void
		end

	refill
		do create m
		ensure attached m as l implies (l.value = 0 and l.note_text = Void)
		end

	refill_attached
		do create m
		ensure attached m as l and then (l.value = 0 and l.note_text = Void)
		end

end
