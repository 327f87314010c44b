note
	model: tag

deferred class RELEASES

feature

	tag: INTEGER

	equal_major (a, b: VERSION): BOOLEAN
		require
			a.major = b.major
		deferred
		ensure
			(a.is_equal (b)) implies Result
		end

	equal_label (a, b: VERSION): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.label = b.label) implies Result
		end

	listed (l: ARRAYED_LIST [VERSION]; a, b: VERSION): BOOLEAN
		require
			l.object_comparison and l.has (a) and a ~ b
		deferred
		ensure
			(l.has (b)) implies Result
		end

	through_parent (a, b: VERSION; x, y: COMPARABLE): BOOLEAN
		require
			x = a and y = b and a.major < b.major
		deferred
		ensure
			(x < y) implies Result
		end

	through_any (a, b: VERSION; x, y: ANY): BOOLEAN
		require
			x = a and y = b and a ~ b
		deferred
		ensure
			(x ~ y) implies Result
		end

	twin_less (a, b: VERSION): BOOLEAN
		require
			a < b
		deferred
		ensure
			(a.twin < b.twin) implies Result
		end

	created: BOOLEAN
		deferred
		ensure
			((create {VERSION}.make (1, "a")) < (create {VERSION}.make (2, "a"))) implies Result
		end

	max_major (a, b: VERSION): BOOLEAN
		deferred
		ensure
			(a.max (b).major = a.major.max (b.major)) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
