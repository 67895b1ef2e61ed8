# Invented places, with the number of people in each.
lists:
  districts: |
    name; people
    Abbotsmere; 41200
    Alderholt Vale; 18750
    Ashcombe; 96400
    Barrowfield; 132900
    Beckwith; 27300
    Birchmoor; 8900
    Blackwater Bay; 54100
    Brackenridge; 73600
    Calderbrook; 211500
    Carrick Head; 12400
    Castlewick; 64800
    Cedar Flats; 22100
    Coldharbour; 38700
    Cranmoor; 15600
    Dalesford; 87200
    Deepwell; 6300
    Dunhaven; 148300
    East Marling; 45900
    Eldermouth; 102700
    Elmstead Cross; 31500
    Fairhollow; 19800
    Fenwick and Stowe; 118600
    Foxley; 25400
    Glenarden; 57300
    Granton Mills; 34200
    Greyport; 386000
    Harlow Springs; 49500
    Hazelmere; 28900
    Highcliff; 67100
    Holmbridge; 80400
    Inverlorne; 14100
    Ironvale; 92800
    Kelsworth; 36600
    Kingsferry; 174200
    Lakemont; 60900
    Langdon Heath; 23700
    Linthorpe; 43800
    Lower Tarn; 4700
    Marlbury; 125100
    Merriton; 52600
    Millhaven; 70300
    Netherby; 17200
    New Aldham; 263400
    Northwold; 39900
    Oakhurst; 84700
    Orrin Isles; 3100
    Pendlow; 29800
    Port Ellery; 157800
    Queensmead; 47400
    Ravensby; 62200
    Redmarsh; 20600
    Rosscarron; 10800
    St Aldwyn; 33100
    Saltcote; 55700
    Silverbeck; 26200
    South Harrow Downs; 77900
    Stanmouth; 198700
    Thornleigh; 44600
    Tidewell; 16400
    Upper Wendle; 9600
    Valemount; 58800
    Wexcombe; 109300
    Whitmoor; 35300
    Willowdene; 24500
    Wyvern Park; 68500
    Yarrowby; 13300
