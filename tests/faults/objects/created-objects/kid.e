note
	model: id
class KID
create make, make_kept, make_default
feature
	id: INTEGER

	make (o: OWNER)
		do
		ensure
			id = old o.kids; o.kids = old o.kids + 1
		end

	make_kept (o: OWNER)
		do
		ensure
			id = o.kids; o.kids = old o.kids
		end

	make_default
		do
		ensure
			id = old id + 1
		end
end
