class FRONT_LIST
inherit
	LINKED_LIST [INTEGER] redefine prune end
create make
feature
	prune (v: INTEGER)
		do
			start
			Precursor (v)
		ensure then
			old has (v) implies count = old count - 1
		end
end
