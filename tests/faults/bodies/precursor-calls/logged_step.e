class LOGGED_STEP
inherit STEP redefine run, adopt end
create make
feature

	run (m: METER)
		do Precursor (m)
		end

	adopt (m: METER)
		do create own; Precursor (m)
		ensure then own.value = 0; own.note_text = Void
		end

end
