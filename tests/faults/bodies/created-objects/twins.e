class TWINS
create make, make_shared, make_open
feature
	a, b: METER

	make
		do create a; create b
		ensure a.value = 0; b.value = 0; a.note_text = Void; b.note_text = Void
		end

	make_shared
		do create a; b := a
		ensure a.value = 0; a.note_text = Void; b = a
		end

	make_open
		do create a; create b
		ensure a.value = 0; a.note_text = Void; b.note_text = Void
		end

end
