note
	model: n
deferred class CL
feature
	n: INTEGER

	k1 (s: STRING): BOOLEAN
		require
			c0: attached {TOKEN} s
		deferred
		end

	k2 (s: STRING; t: TOKEN): BOOLEAN
		require
			c0: s /= Void and s = t
		deferred
		end

	k3 (s: STRING; t: TOKEN): BOOLEAN
		require
			c0: s /= Void and s ~ t
		deferred
		end

	k4 (t: TOKEN): STRING
		require
			c0: t /= Void
		deferred
		ensure
			c0: Result = t
		end

	k5 (t: TOKEN; l: ARRAYED_LIST [STRING]): BOOLEAN
		require
			c0: t /= Void and l.has (t)
		deferred
		end

	k6 (s: READABLE_STRING_8; t: TOKEN): BOOLEAN
		require
			c0: s /= Void and s = t
		deferred
		end

	k7 (t: TOKEN): BOOLEAN
		require
			c0: t /= Void and then t.count = 1 and then not ("a").same_string (t) and then t [1] = 'a'
		deferred
		end

end
