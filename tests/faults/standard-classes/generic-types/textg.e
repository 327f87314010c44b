note
	model: tag

deferred class TEXTG [G -> READABLE_STRING_8]

feature

	tag: INTEGER

	same_text (a, b: G): BOOLEAN
		require
			a.same_string (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	listed_text (l: ARRAYED_LIST [G]; a: G): BOOLEAN
		require
			l.object_comparison and l.count = 1 and then l.first.same_string (a)
		deferred
		ensure
			(l.has (a)) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
