note
	model: n, names

deferred class EVERYDAY

feature

	n: INTEGER

	names: MML_SEQUENCE [STRING]
		deferred
		end

	Start_tag: STRING = "x"

	End_tag: STRING = "x"

	add_two (s, t: STRING)
		deferred
		ensure
			q0: names |=| (old names & s & t)
			q1: names.last = t
			q2: names [names.count - 1] = s
		end

	add_copy (s, t: STRING)
		require
			p0: s ~ t and s /= t
		deferred
		ensure
			q0: names |=| (old names & s & t)
			q1: names.last = t
			q2: names [names.count - 1] = s
		end

	tags
		require
			p0: Start_tag /= End_tag
		deferred
		ensure
			q0: n = 0
		end

	two_tables (h, g: HASH_TABLE [INTEGER, STRING]; s, t: STRING)
		require
			p0: s ~ t and s /= t
			p1: across h as c some c.key = s end
			p2: across g as c some c.key = t end
		deferred
		ensure
			q0: n = 0
		end

feature {NONE}

	spare: detachable ANY

end
