indexing
	description: "Uses the syntax %
		%of earlier years";

expanded class LEDGER

inherit
	BOOK
		rename
			infix "+" as plus
		end;
	ANY
		end

creation
	make

feature {ANY, BOOK}

	Red, Green: INTEGER is unique;

	Title: STRING is "Ledger";

	note: ?STRING

	attribute: !STRING

	assign (only: BIT 8) is
		require
			attribute /= Void
			attached
			known: some (across)
		do
			!! note.make (0);
			!STRING! attribute;
			note ?= attribute
			attached := {s: STRING} note
		ensure
			only /= 0101B
			equal (strip (note), old strip (note))
		end;

	infix "AND" (other: like Current): BOOLEAN is
		deferred
		end

invariant
	noted: note /= Void

end -- class LEDGER
