note
	model: n

deferred class IN_STUDIO

feature

	n: INTEGER

	manifest_key (m: MML_MAP [STRING, INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (not m.domain.has ("a")) implies Result
		end

	manifest_added (q: MML_SEQUENCE [STRING]): BOOLEAN
		deferred
		ensure
			q0: (not (q & "a").has ("a")) implies Result
		end

	two_manifests: BOOLEAN
		deferred
		ensure
			q0: ((create {MML_SET [STRING]} & "a" & "a").count = 2) implies Result
		end

	clamped (q: MML_SEQUENCE [INTEGER]; i: INTEGER): BOOLEAN
		deferred
		ensure
			q0: ((q.front (i) + q.tail (i + 1)) |=| q) implies Result
		end

	bag_floor (b: MML_BAG [INTEGER]): BOOLEAN
		require
			p0: b [1] = 1
		deferred
		ensure
			q0: (b.removed_multiple (1, 3).count = b.count - 1) implies Result
		end

	boxed_sizes (s: MML_SET [ANY]; x: INTEGER_8; y: INTEGER): BOOLEAN
		require
			p0: s.is_empty and x = 1 and y = 1
		deferred
		ensure
			q0: ((s & x & y).count = 2) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
