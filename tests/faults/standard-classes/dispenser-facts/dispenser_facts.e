deferred class DISPENSER_FACTS

feature

	mark: detachable ANY
		deferred
		end

	f1 (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			s.linear_representation.first = s.item
		end

	f2 (s: LINKED_STACK [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			s.twin.item = s.item
		end

	f3 (s: STACK [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			s.twin.item = s.item
		end

	f4 (a, b: STACK [INTEGER]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			a.item = b.item
		end

	f5 (a, b: QUEUE [INTEGER]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			a.item = b.item
		end

	f6 (s: ARRAYED_QUEUE [INTEGER]): BOOLEAN
		deferred
		ensure
			s.twin.capacity >= s.count
		end

	f7 (s: LINKED_QUEUE [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			s.off
		end

	f8 (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		deferred
		ensure
			s.off = s.is_empty
		end

	f9 (s: LINKED_STACK [INTEGER]): BOOLEAN
		deferred
		ensure
			s.extendible
		end

	f10 (s: STACK [INTEGER]): BOOLEAN
		require
			s.count = 1
		deferred
		ensure
			s.occurrences (s.item) = 1
		end

	f11 (s: LINKED_QUEUE [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.is_inserted (1)
		end

	f12 (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.is_inserted (1)
		end

	f13 (s: LINKED_STACK [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.is_inserted (1)
		end

	f14 (s: ARRAYED_SET [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.is_inserted (1)
		end

	f15 (s: LINKED_SET [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.is_inserted (1)
		end

	f16 (s: LINKED_SET [INTEGER]): BOOLEAN
		require
			s.has (1)
		deferred
		ensure
			s.occurrences (1) = 1
		end

	f17 (a, b: LINKED_SET [INTEGER]): BOOLEAN
		require
			a.object_comparison = b.object_comparison and then a.is_subset (b) and then b.is_subset (a)
		deferred
		ensure
			a ~ b
		end

	f18 (a, b: ARRAYED_SET [INTEGER]): BOOLEAN
		require
			a.object_comparison = b.object_comparison and then a.is_subset (b)
		deferred
		ensure
			a.count <= b.count
		end

	f19 (a, b: ARRAYED_SET [INTEGER]): BOOLEAN
		require
			a.is_empty
		deferred
		ensure
			a.is_subset (b) or True
		end

	f20 (s: SET [INTEGER]): BOOLEAN
		require
			s.count = 2
		deferred
		ensure
			across s as c some c.item /= 0 end
		end

	f21 (s: SET [INTEGER]): BOOLEAN
		require
			s.has (0)
		deferred
		ensure
			s.linear_representation.occurrences (0) = 1
		end

end
