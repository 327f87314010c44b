class QUIET_LAMP
inherit LAMP export {NONE} watts end
end
