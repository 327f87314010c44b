note model: me
class KNOT
create make
feature
	me: detachable KNOT
feature {NONE}
	make do me := Current ensure me = Current end
end
