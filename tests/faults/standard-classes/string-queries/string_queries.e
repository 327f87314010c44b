note
	model: level

deferred class STRING_QUERIES

feature

	level: INTEGER

	idx (s: attached STRING; c: CHARACTER): INTEGER
		require
			not s.is_empty
		deferred
		ensure
			(s.index_of (c, 1) <= s.last_index_of (c, s.count)) implies Result = 0
		end

	three (s, t: attached STRING): INTEGER
		deferred
		ensure
			(s.three_way_comparison (t) = - t.three_way_comparison (s)) implies Result = 0
		end

	numeral (s: attached STRING): INTEGER
		require
			s.is_integer
		deferred
		ensure
			(s.to_integer.out ~ s) implies Result = 0
		end

	split_two (s: attached STRING): INTEGER
		require
			s.occurrences (',') = 1
		deferred
		ensure
			(s.split (',').count = 2) implies Result = 0
		end

	widen_new (s: attached STRING_8; t: attached STRING_32): INTEGER
		deferred
		ensure
			(s.as_string_32 /= t) implies Result = 0
		end

	sub_new (s, t: attached READABLE_STRING_8): INTEGER
		require
			s.count >= 1
		deferred
		ensure
			(s.substring (1, 1) /= t) implies Result = 0
		end

	str_hash_view (s: attached STRING; h: attached HASHABLE): INTEGER
		require
			h = s
		deferred
		ensure
			(h.hash_code = s.hash_code) implies Result = 0
		end

	str_iter_view (s: attached STRING; it: attached ITERABLE [CHARACTER]): INTEGER
		require
			it = s
		deferred
		ensure
			(across it as c all s.has (c.item) end) implies Result = 0
		end

	str_finite_view (s: attached STRING; f: attached FINITE [CHARACTER]): INTEGER
		require
			f = s
		deferred
		ensure
			(f.count = s.count) implies Result = 0
		end

	str_lin (s: attached STRING): INTEGER
		deferred
		ensure
			(s.linear_representation.has ('a') = s.has ('a')) implies Result = 0
		end

end
