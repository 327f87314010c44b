note
	model: n
deferred class FOLLOW_UPS
feature
	n: INTEGER

feature
	until_decided: INTEGER
		deferred
		ensure
			(across 1 |..| 2 is i until 1 // (2 - i) > 5 some i = 1 end) implies Result = 0
		end
	until_feasible (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void and then a.lower = 1 and then a.count = 2 and then a [1] = 0
		deferred
		ensure
			(across 1 |..| 2 is i until a [i + 1] < 0 some a [i] = 0 end) implies Result = 0
		end
	char_kept (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			(attached {CHARACTER} (if b then 'a' else 97 end)) implies Result = 0
		end
	int_kept (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			(attached {INTEGER} (if b then 97 else 'a' end)) implies Result = 0
		end
	int_char_once (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			((if b then 97 else 'a' end) /= 'a') implies Result = 0
		end
	int_char_other (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			((if b then 1 else 'a' end) /= (if b then 'a' else 1 end)) implies Result = 0
		end
	first_number: INTEGER
		deferred
		ensure
			(attached {INTEGER} (<<1, 2.5>>) [1]) implies Result = 0
		end
	number_vars (x: INTEGER; r: REAL_64): INTEGER
		deferred
		ensure
			(across <<x, r>> is y some attached {INTEGER} y end) implies Result = 0
		end
	width_vars (x: INTEGER; w: INTEGER_64): INTEGER
		deferred
		ensure
			(across <<x, w>> is y some attached {INTEGER} y end) implies Result = 0
		end
	declared_any: INTEGER
		deferred
		ensure
			(across {ARRAY [ANY]} <<1, 2.5>> is x some attached {INTEGER} x end) implies Result = 0
		end
	list_cursor (s: LIST [INTEGER]): INTEGER
		require
			s /= Void and then s.is_empty
		deferred
		ensure
			(s.new_cursor.after) implies Result = 0
		end
	array_cursor (s: ARRAY [INTEGER]): INTEGER
		require
			s /= Void and then not s.is_empty
		deferred
		ensure
			(s.new_cursor.item = s [s.lower]) implies Result = 0
		end
end
