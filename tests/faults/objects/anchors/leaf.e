class LEAF

inherit NODE

create make

feature

end
