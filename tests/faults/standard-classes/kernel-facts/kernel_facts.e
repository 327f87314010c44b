note
	model: level

deferred class KERNEL_FACTS

feature

	level: INTEGER

	gen_name (s: attached STRING_8): INTEGER
		deferred
		ensure
			(s.generator.count > 1) implies Result = 0
		end

	type_exp : INTEGER
		deferred
		ensure
			(({INTEGER}).is_expanded and ({INTEGER}).has_default and not ({INTEGER}).is_deferred) implies Result = 0
		end

	ptr_sum (p: POINTER): INTEGER
		deferred
		ensure
			((p + 1) + 1 = p + 2) implies Result = 0
		end

	one_os : INTEGER
		deferred
		ensure
			(not ({PLATFORM}.is_windows and {PLATFORM}.is_unix)) implies Result = 0
		end

	deep (a, b: attached ARRAY [INTEGER]): INTEGER
		require
			deep_equal (a, b)
		deferred
		ensure
			(a.count = b.count) implies Result = 0
		end

end
