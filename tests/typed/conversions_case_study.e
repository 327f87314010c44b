deferred class RELATIONAL

feature

	graph (s: MML_SEQUENCE [BOOLEAN]; positions: MML_RANGE_SET)
		require
			s.contains_pair (1, True)
			s.image (positions).is_member (True)
		deferred
		end

end
