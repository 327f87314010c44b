note
	model: n
deferred class CHOICES
feature
	n: INTEGER

feature
	ins_range (x: INTEGER): INTEGER
		require
			x = 5
		deferred
		ensure
			(inspect x when 1 .. 4 then False when 5, 7 then True else False end) implies Result = 0
		end
	ins_missing (x: INTEGER): INTEGER
		require
			x >= 1 and x <= 3
		deferred
		ensure
			(inspect x when 1, 2 then True end) implies Result = 0
		end
	ins_guard (x: INTEGER): INTEGER
		deferred
		ensure
			(inspect x when 0 then True else x // x = 1 end) implies Result = 0
		end
	ins_char (c: CHARACTER): INTEGER
		require
			c = 'q'
		deferred
		ensure
			(inspect c when 'a' .. 'z' then 1 else 2 end = 1) implies Result = 0
		end
	mixed_if (b: BOOLEAN): INTEGER
		require
			not b
		deferred
		ensure
			(attached {REAL_64} (if b then 1 else 2.5 end)) implies Result = 0
		end
	mixed_if2 (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			(attached {INTEGER} (if b then 1 else 2.5 end)) implies Result = 0
		end
	mixed_if3 (b: BOOLEAN; x: INTEGER_8; y: INTEGER): INTEGER
		require
			b
		deferred
		ensure
			(attached {INTEGER_8} (if b then x else y end)) implies Result = 0
		end
	void_if (b: BOOLEAN): INTEGER
		require
			b
		deferred
		ensure
			((if b then Void else 0 end) = Void) implies Result = 0
		end
	void_if2 (b: BOOLEAN): INTEGER
		require
			not b
		deferred
		ensure
			((if b then Void else 0 end) /= Void) implies Result = 0
		end
	void_if3 (b: BOOLEAN; s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			(attached (if b then s else Void end) = b) implies Result = 0
		end
	str_if (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then "ab" else "c" end).count = 1 + b.to_integer) implies Result = 0
		end
	str_kind (b: BOOLEAN; s: STRING_8; t: STRING_32): INTEGER
		require
			b and s /= Void and t /= Void
		deferred
		ensure
			((if b then s else t end) ~ s) implies Result = 0
		end
	arr_if (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then <<1, 2>> else <<3>> end).count = 1 + b.to_integer) implies Result = 0
		end
	tuple_if (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then [1, 2] else [3, 4] end).integer_item (1) = 3 - 2 * b.to_integer) implies Result = 0
		end
	bool_char (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then True else 'a' end) /= (if b then 'a' else True end)) implies Result = 0
		end
	int_char (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then 97 else 'a' end) /= (if b then 'a' else 97 end)) implies Result = 0
		end
	elseif_guard (x: INTEGER): INTEGER
		deferred
		ensure
			(if x = 0 then True elseif 10 // x > 20 then False else True end) implies Result = 0
		end
	xor_strict (x: INTEGER): INTEGER
		deferred
		ensure
			(x = 0 xor x // x = 1) implies Result = 0
		end
	named_guard (x: INTEGER): INTEGER
		deferred
		ensure
			((x /= 0).implication (x // x = 1) or x = 0) implies Result = 0
		end
	tuple_strict (x: INTEGER): INTEGER
		deferred
		ensure
			([1, 1 // x].integer_item (1) = 1) implies Result = 0
		end
	array_strict (x: INTEGER): INTEGER
		deferred
		ensure
			((<<1, 1 // x>>).count = 2) implies Result = 0
		end
	test_strict (x: INTEGER): INTEGER
		deferred
		ensure
			(attached (1 // x) as y) implies Result = 0
		end
	self_equal (x: INTEGER): INTEGER
		deferred
		ensure
			(1 // x = 1 // x) implies Result = 0
		end
	same_branches (x: INTEGER): INTEGER
		deferred
		ensure
			(if 1 // x = 1 then True else True end) implies Result = 0
		end
end
