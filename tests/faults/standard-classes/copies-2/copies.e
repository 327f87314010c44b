note
	model: n
deferred class COPIES
feature
	n: INTEGER

	own_copy (r: READER): BOOLEAN
		require
			r.position = 3
		deferred
		ensure
			always: (r.twin.position = 3) implies Result
		end

	two_way_item (a: TWO_WAY_LIST [INTEGER]): BOOLEAN
		require
			a.count = 2; a.index = 1
		deferred
		ensure
			always: (a.twin.item = a.first) implies Result
		end

	arrayed_area (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a.twin.standard_is_equal (a)) implies Result
		end

	text_standard (s: STRING): BOOLEAN
		deferred
		ensure
			always: (s.twin.standard_is_equal (s)) implies Result
		end

	types_wide (a: ARRAY [INTEGER_64]; b: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a /~ b) implies Result
		end

	types_cell (a: CELL [INTEGER_8]; b: CELL [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a /~ b) implies Result
		end

	types_char (a: ARRAYED_LIST [CHARACTER_8]; b: ARRAYED_LIST [CHARACTER_32]): BOOLEAN
		deferred
		ensure
			always: (a /~ b) implies Result
		end

	types_any (a, b: ANY): BOOLEAN
		require
			attached {ARRAY [INTEGER_64]} a; attached {ARRAY [INTEGER]} b
		deferred
		ensure
			always: (a /~ b) implies Result
		end

	types_bool (a: ARRAY [BOOLEAN]; b: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a /~ b) implies Result
		end
end
