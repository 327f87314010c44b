note
	model: n

deferred class NEW_STRINGS

feature

	n: INTEGER

	Yes: STRING = "y"

	Aye: STRING = "y"

	in_array: BOOLEAN
		deferred
		ensure
			q0: (not (<<"a">>).has ("a")) implies Result
		end

	in_branch (s: STRING; b: BOOLEAN): BOOLEAN
		require
			p0: b
		deferred
		ensure
			q0: ((if b then "a" else s end) /= s) implies Result
		end

	two_onces: BOOLEAN
		deferred
		ensure
			q0: ((once "a") /= (once "a")) implies Result
		end

	two_constants: BOOLEAN
		deferred
		ensure
			q0: (Yes /= Aye) implies Result
		end

	one_constant: BOOLEAN
		deferred
		ensure
			q0: (Yes = Yes and Yes ~ Aye) implies Result
		end

	in_list (l: ARRAYED_LIST [STRING]): BOOLEAN
		require
			p0: not l.object_comparison
		deferred
		ensure
			q0: (not l.has ("a")) implies Result
		end

	twin_in_list (l: ARRAYED_LIST [STRING]; s: STRING): BOOLEAN
		require
			p0: not l.object_comparison
		deferred
		ensure
			q0: (l.occurrences (s.twin) = 0) implies Result
		end

	widened_twice (s: STRING_8): BOOLEAN
		deferred
		ensure
			q0: (s.as_string_32 /= s.as_string_32) implies Result
		end

	widened_is_new (s: STRING_8; w: STRING_32): BOOLEAN
		deferred
		ensure
			q0: (s.as_string_32 /= w) implies Result
		end

	in_tuple: BOOLEAN
		deferred
		ensure
			q0: (["a"] /~ ["a"]) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
